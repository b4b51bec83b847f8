export {
  RandomGenerator,
  RandomGeneratorSplittableGenerator,
  RandomGeneratorStreamableGenerator,
} from "./RandomGenerator.ts";

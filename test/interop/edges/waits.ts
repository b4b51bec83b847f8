import { CountDownLatch, IllegalArgumentException, promised } from "javats/runtime";
import { Job, Waits } from "./generated/Waits.js";

let hasTicked = false;
setTimeout(() => (hasTicked = true), 0);
const doubled: Promise<number> = Waits.twice(4, 30n);
console.log(doubled instanceof Promise, await doubled, hasTicked); // true 8 true
console.log(await Waits.twice(-1, 0n).catch((e) => e instanceof IllegalArgumentException)); // true

const waits = new Waits();
console.log(await Promise.all([waits.next(), waits.next(), waits.next()])); // [ 1, 2, 3 ]
console.log(await Promise.all([Waits.note("a"), Waits.note("b")])); // [ 'main a', 'host-3 b' ]

const latch = new CountDownLatch(1);
setTimeout(() => latch.countDown(), 5);
console.log(await Waits.await(latch)); // opened

console.log(new Job().call(), await promised(new Job().call$())); // job 4 job 4

Waits.spinInBackground();
await new Promise((resolve) => setTimeout(resolve, 5));
console.log(await Waits.twice(1, 5n)); // 2

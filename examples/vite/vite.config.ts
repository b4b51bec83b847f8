import javats from "javats/vite";
import { defineConfig } from "vite";

export default defineConfig({ plugins: [javats()] });

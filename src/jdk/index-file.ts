/** Reads a file of the javats package, by its path from the package's root. Undefined if there is none. */
export type ReadData = (path: string) => string | undefined;

export type IndexFolder = "jdk" | "testing";

const HEADER = "javats-jdk 1\n";

/** The body of a file in a folder of `data`. The README in `data/jdk` gives the format. */
export function readIndexFile(readData: ReadData, folder: IndexFolder, name: string): string {
  const path = `data/${folder}/${name}.txt`;
  const text = readData(path)?.replaceAll("\r\n", "\n");
  if (!text?.startsWith(HEADER)) throw new Error(`${path} is missing or has an unknown format. Reinstall javats.`);
  return text.slice(HEADER.length).trim();
}

export const items = (column: string | undefined): string[] => (column ? column.split(" ") : []);

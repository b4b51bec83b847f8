export type Sink = (data: string | Uint8Array) => void;

/** Passes on what is written as text. The bytes of one character may come in several writes. */
export function textSink(take: (text: string) => void): Sink {
  let decoder: InstanceType<typeof TextDecoder> | undefined;
  return (data) => {
    const text =
      typeof data === "string"
        ? (decoder?.decode() ?? "") + data
        : (decoder ??= new TextDecoder("utf-8", { ignoreBOM: true })).decode(data, { stream: true });
    if (text !== "") take(text);
  };
}

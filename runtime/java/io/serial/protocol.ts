// The constants of the Java Object Serialization Specification, chapter 6.
export const MAGIC = 0xaced;
export const VERSION = 5;
export const FIRST_HANDLE = 0x7e0000;

export const Tag = {
  null: 0x70,
  reference: 0x71,
  classDescriptor: 0x72,
  object: 0x73,
  string: 0x74,
  array: 0x75,
  class: 0x76,
  block: 0x77,
  endOfBlocks: 0x78,
  reset: 0x79,
  longBlock: 0x7a,
  exception: 0x7b,
  longString: 0x7c,
  enum: 0x7e,
} as const;

export const ClassFlag = {
  customData: 0x01,
  serializable: 0x02,
  externalizable: 0x04,
  blocks: 0x08,
  enum: 0x10,
} as const;

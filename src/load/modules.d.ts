declare module 'html-encoding-sniffer' {
  export default function sniff(bytes: Uint8Array, options?: { defaultEncoding?: string }): string;
}

declare module 'css-tree/utils' {
  export { string, url } from 'css-tree';
}

declare module 'css-tree/tokenizer' {
  export * from 'css-tree';
}

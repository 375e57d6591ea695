// subscript ships no types for this entry point.
declare module "subscript/justin" {
  export default function justin(text: string): (record: object) => unknown;
}

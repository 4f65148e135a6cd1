/** An element's place in an array whose first subscript varies fastest. Undefined if the subscripts do not fit. */
export function elementIndex(extents: number[], subscripts: number[]): number | undefined {
  const fits = (extent: number, index: number) => Number(subscripts[index]) >= 0 && Number(subscripts[index]) < extent;
  if (subscripts.length !== extents.length || !extents.every(fits)) return undefined;
  return extents.reduceRight((sum, extent, place) => sum * extent + Number(subscripts[place]), 0);
}

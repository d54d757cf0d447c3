declare module 'greedy-number-partitioning' {
  export default function greedyPartitioning(sizes: number[], parts: number): number[][];
}

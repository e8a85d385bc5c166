const ROUNDS = 15;
const ROUND_MILLISECONDS = 60;

/** Median milliseconds a call for each piece of work. Rounds are interleaved, so that drift in the machine falls on all alike. */
export function measure(works) {
  const samples = works.map(() => []);
  for (let round = -3; round < ROUNDS; round++) {
    for (const [index, work] of works.entries()) {
      const start = performance.now();
      let calls = 0;
      do {
        work();
        calls++;
      } while (performance.now() - start < ROUND_MILLISECONDS);
      if (round >= 0) samples[index].push((performance.now() - start) / calls);
    }
  }
  return samples.map((times) => times.sort((a, b) => a - b)[Math.floor(ROUNDS / 2)]);
}

/** How many crosses a full store holds. A smaller number in OUTCRY_BENCH_STORED makes a trial run quick. */
export const STORED = Number(process.env.OUTCRY_BENCH_STORED ?? 100_000);

export function percentile(values, rank) {
  return values.toSorted((a, b) => a - b)[Math.ceil((values.length * rank) / 100) - 1];
}

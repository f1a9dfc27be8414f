export function median(values) {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/** Measures each subject once per round, starting one further each time, so that drift hits all alike. */
export async function interleave(subjects, rounds, measure) {
  const samples = subjects.map(() => []);
  for (let round = 0; round < rounds; round++) {
    for (let turn = 0; turn < subjects.length; turn++) {
      const index = (round + turn) % subjects.length;
      samples[index].push(await measure(subjects[index]));
    }
  }
  return samples;
}

/**
 * A subject's median, and its median as a multiple of the first subject. That is taken within each round, because a
 * shared machine changes its speed from one second to the next.
 */
export function summary(samples, index, metric) {
  const rounded = (of) => Number(median(samples[index].map(of)).toFixed(2));
  return {
    value: rounded((sample) => sample[metric]),
    ratio: rounded((sample, round) => sample[metric] / samples[0][round][metric]),
  };
}

/** Those of `choices` that the command line names, or all of them if it names none. */
export function chosen(choices) {
  const named = choices.filter((choice) => process.argv.includes(String(choice)));
  return named.length > 0 ? named : choices;
}

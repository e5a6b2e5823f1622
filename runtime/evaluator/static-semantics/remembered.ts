import { chargeBytes, chargeSteps, Size } from '../../../abstract-ops/index.ts';

/**
 * Makes an operation work out its answer once for each node, for as long as the node lives.
 * Any further arguments must follow from the node, since they are no part of the key.
 */
export function remembered<Key extends object, Others extends unknown[], Answer>(
  operation: (node: Key, ...others: Others) => Answer,
): (node: Key, ...others: Others) => Answer {
  const answers = new WeakMap<Key, Answer>();
  return (node, ...others) => {
    const known = answers.get(node);
    if (known !== undefined || answers.has(node)) return known as Answer;
    const answer = workOut(operation, node, others);
    answers.set(node, answer);
    return answer;
  };
}

function workOut<Key, Others extends unknown[], Answer>(
  operation: (node: Key, ...others: Others) => Answer,
  node: Key,
  others: Others,
): Answer {
  // Probe around: unseen()
  chargeSteps(1 + lengthOf(node));
  const answer = operation(node, ...others);
  chargeBytes(Size.Entry + lengthOf(answer) * Size.Value);
  return answer;
}

function lengthOf(value: unknown): number {
  return Array.isArray(value) ? value.length : 0;
}

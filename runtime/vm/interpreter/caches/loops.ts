import { Op } from '../../../../compiler/bytecode/opcodes.ts';
import { runHotLoop } from '../../host-code/entries.ts';
import type { Handlers } from '../instruction.ts';
import { controlOperations } from '../operations/control.ts';

export const cachedLoops = {
  /** `slot` counts down the turns until the loop is hot. */
  [Op.Loop](r, i, frame) {
    controlOperations[Op.Loop](r, i);
    if (i.slot > 0) i.slot--;
    return i.slot > 0 ? undefined : runHotLoop(frame, i);
  },
} satisfies Handlers;

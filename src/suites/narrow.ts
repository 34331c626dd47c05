// Random inputs for an implementation that takes only some inputs and values.
import { OutOfScopeError } from '../errors.js';
import { isRejected, type Scalar, type Value, type Values } from '../reference/answer.js';
import type { Release } from '../reference/release.js';
import type { Field, ScalarShape } from './field.js';
import {
  type InputLimits,
  isRange,
  outsideChoices,
  takesItem,
  takesValue,
  unreadButSet,
  type ValueChoice,
  withDefaults,
} from './input-limits.js';
import type { Random } from './random.js';
import type { Suite } from './suite.js';
import { fits } from './values.js';

const attemptsAtFirst = 1000;
const attemptsLater = 3;
const inputsCopied = 6;

export const isInsideLimits = (suite: Suite, limits: InputLimits, input: Values): boolean =>
  unreadButSet(suite, limits, input).length + outsideChoices(limits, input).length === 0;

const drawItem = (shape: ScalarShape, choice: ValueChoice, random: Random): Value => {
  if (!isRange(choice)) return choice;
  if ('enum' in shape) return random.pick<Scalar>(shape.enum.filter((item) => takesItem([choice], item)));
  if (!('minimum' in shape)) return random.pick([false, true]);
  const { min = shape.minimum, max = shape.maximum } = choice;
  return random.integer(Math.max(min, shape.minimum), Math.min(max, shape.maximum));
};

/** A list keeps as many of its items as the choice allows. */
const drawChoice = ({ shape }: Field, choices: readonly ValueChoice[], drawn: unknown, random: Random): Value => {
  const choice = random.pick(choices);
  if (shape.type !== 'array') return drawItem(shape, choice, random);
  if (Array.isArray(choice)) return choice as Value;
  const kept = (drawn as Scalar[]).filter((item) => takesItem(choices, item));
  if (kept.length === 0) return [drawItem(shape.items, choice, random) as Scalar];
  return kept.slice(0, isRange(choice) ? choice.maxItems : undefined);
};

/**
 * Gives inputs like those of `draw`, with the unread inputs at their defaults and every value among the choices.
 * Where it finds none, it gives what `draw` does, so that the report can say what is lacking.
 */
export const narrowedDraw = (
  release: Release,
  suite: Suite,
  limits: InputLimits,
  draw: () => Values,
  random: Random,
): (() => Values) => {
  const ruleOf = (input: Values): string | undefined => {
    const answer = suite.answer(release, input);
    return isRejected(answer) ? answer.rule : undefined;
  };

  /** A change must not make the input invalid for a new reason: its fields may then contradict each other. */
  const isSound = (changed: Values, original: Values): boolean => {
    try {
      const rule = ruleOf(changed);
      return (rule === undefined || rule === ruleOf(original)) && suite.admits?.(release, changed) !== false;
    } catch (error) {
      if (error instanceof OutOfScopeError) return false;
      throw error;
    }
  };

  const movedInside = (drawn: Values): Values | undefined => {
    const input = { ...withDefaults(suite, drawn, limits.unread) };
    for (const [name, choices] of limits.choices) {
      if (takesValue(choices, input[name])) continue;
      const field = suite.input[name] as Field;
      input[name] = drawChoice(field, choices, input[name], random);
      if (!fits(field.shape, input[name]) || !takesValue(choices, input[name])) return undefined;
    }
    return input;
  };

  /** Under narrow limits few draws can be moved inside whole. Some of their values still fit an earlier input. */
  const mixed = (earlier: Values, donor: Values): Values => {
    const names = Object.keys(donor).filter((name) => donor[name] !== earlier[name]);
    let input = earlier;
    for (let count = 0; count < inputsCopied && names.length > 0; count++) {
      const name = random.pick(names);
      const candidate = withDefaults(suite, { ...input, [name]: donor[name] as Value }, []);
      if (isSound(candidate, input)) input = candidate;
    }
    return input;
  };

  let lastValid: Values | undefined;
  let attemptsLeft = attemptsAtFirst;
  return () => {
    let donor: Values | undefined;
    for (let attempt = 0; lastValid ? attempt < attemptsLater : attemptsLeft-- > 0; attempt++) {
      const drawn = draw();
      const input = isInsideLimits(suite, limits, drawn) ? drawn : movedInside(drawn);
      donor = input ?? donor;
      if (!input || (input !== drawn && !isSound(input, drawn))) continue;
      if (ruleOf(input) === undefined) lastValid = input;
      return input;
    }
    if (!lastValid) return draw();
    return (lastValid = mixed(lastValid, donor ?? lastValid));
  };
};

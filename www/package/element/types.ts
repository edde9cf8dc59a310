/** The player has shown another step. It bubbles. */
export type StepEvent = CustomEvent<{ step: number; steps: number }>;

/** A question has been answered. The last makes `answered` equal to `questions`. It bubbles. */
export type ScoreEvent = CustomEvent<{ right: number; answered: number; questions: number }>;

/**
 * `<lyndon-lab algorithm="duval" text="banana" step="3">`. Its other attributes are `input`, `exact`, `order`,
 * `pattern`, `length`, `base`, `speed`, `theme`, `panels`, `language`, `predict`, `phase`, `questions`, `student`,
 * `editable`, `autoplay` and `loop`. All are live.
 */
export interface LyndonLabElement extends HTMLElement {
  /** The current step, counting from 0. Assigning to it sets the `step` attribute. */
  get step(): number;
  set step(attribute: number | string | null | undefined);
  /** The number of steps: 0 outside a document, and for a text that cannot be stepped through. */
  readonly steps: number;
  readonly playing: boolean;
  /** Plays on from the current step; from the last, or from outside the loop, it starts over. */
  play(): void;
  pause(): void;
  /** Pauses on step `k`, or on the last if there are not so many. */
  seek(k: number): void;

  addEventListener(
    type: "step",
    listener: (this: LyndonLabElement, event: StepEvent) => unknown,
    options?: boolean | AddEventListenerOptions,
  ): void;
  addEventListener(
    type: "score",
    listener: (this: LyndonLabElement, event: ScoreEvent) => unknown,
    options?: boolean | AddEventListenerOptions,
  ): void;
  addEventListener<Type extends keyof HTMLElementEventMap>(
    type: Type,
    listener: (this: LyndonLabElement, event: HTMLElementEventMap[Type]) => unknown,
    options?: boolean | AddEventListenerOptions,
  ): void;
  addEventListener(...general: Parameters<HTMLElement["addEventListener"]>): void;

  removeEventListener(
    type: "step",
    listener: (this: LyndonLabElement, event: StepEvent) => unknown,
    options?: boolean | EventListenerOptions,
  ): void;
  removeEventListener(
    type: "score",
    listener: (this: LyndonLabElement, event: ScoreEvent) => unknown,
    options?: boolean | EventListenerOptions,
  ): void;
  removeEventListener<Type extends keyof HTMLElementEventMap>(
    type: Type,
    listener: (this: LyndonLabElement, event: HTMLElementEventMap[Type]) => unknown,
    options?: boolean | EventListenerOptions,
  ): void;
  removeEventListener(...general: Parameters<HTMLElement["removeEventListener"]>): void;
}

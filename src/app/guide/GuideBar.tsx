import { useEffect, useRef } from "react";
import { useStore } from "zustand";
import { useWorkbench } from "../../faces/hooks.ts";
import { MODE } from "../../state/exhibit.ts";
import type { Experiments } from "../../state/experiment.ts";
import type { Guide } from "../../state/guide.ts";
import { useText } from "../../text/catalogue.ts";
import { ShareButton } from "../bar/ShareButton.tsx";
import { words } from "../text/index.ts";
import { controlNamed, demonstrate } from "./demonstrate.ts";
import { usePointer, useTurn } from "./use-pointer.ts";
import "./guide.css";

/** A running experiment. It takes the top bar's place, so that it is in view with whichever control it points at. */
export function GuideBar({ guide, words: wording }: { guide: Guide; words: Experiments["words"] }) {
  const t = useText(words);
  const text = useText(wording);
  const workbench = useWorkbench();
  const { experiment } = guide;
  const { at, figures, waiting } = useStore(guide.store);
  const leave = () => void workbench.leaveExperiment();
  const step = experiment.steps[at];
  const done = step.id in figures;
  const last = at === experiment.steps.length - 1;
  const turn = useTurn(step);
  const [heading, next] = [useRef<HTMLHeadingElement>(null), useRef<HTMLButtonElement>(null)];
  const acts = step.press || step.set !== undefined;
  usePointer(step, waiting);

  // biome-ignore lint/correctness/useExhaustiveDependencies: a keyboard starts each new step from its heading
  useEffect(() => heading.current?.focus({ preventScroll: true }), [step]);
  useEffect(() => {
    // Someone on the keyboard is brought back from the control. A hand that is still turning it is left alone.
    const active = document.activeElement;
    const byKeyboard = active === document.body || active?.matches(":focus-visible");
    if (done && byKeyboard && !active?.closest(".guide h2")) next.current?.focus({ preventScroll: true });
  }, [done, next]);

  return (
    <section
      className="guide"
      aria-label={t("guide.label")}
      data-state={done ? "done" : waiting ? "waiting" : "arranging"}
      data-turn={turn}
    >
      <h2 ref={heading} tabIndex={-1}>
        <span className="card-heading">{t("guide.step", { step: at + 1, steps: experiment.steps.length })}</span>{" "}
        {text(`${experiment.id}.title`)}
      </h2>
      <p aria-live="polite">
        {done ? text(`${experiment.id}.${step.id}.result`, figures[step.id]) : text(`${experiment.id}.${step.id}.ask`)}
        {waiting && turn && <span className="guide-turn"> {t(`guide.${turn}`)}</span>}
      </p>
      <div className="guide-buttons">
        {waiting && acts && step.control && (
          <button type="button" className="button guide-find" onClick={() => controlNamed(step.control)?.focus()}>
            {t("guide.find")}
          </button>
        )}
        {waiting && acts && (
          <button type="button" className="button" onClick={() => demonstrate(guide)}>
            {t("guide.show")}
          </button>
        )}
        {at > 0 && (
          <button type="button" className="button" onClick={() => guide.goToStep(at - 1)}>
            {t("guide.back")}
          </button>
        )}
        <button
          ref={next}
          type="button"
          className="button primary"
          disabled={!done}
          onClick={last ? leave : () => guide.goToStep(at + 1)}
        >
          {t(last ? "guide.finish" : "guide.next")}
        </button>
        {MODE === "page" && <ShareButton />}
        <button type="button" className="button" aria-label={t("guide.leave")} title={t("guide.leave")} onClick={leave}>
          ✕
        </button>
      </div>
    </section>
  );
}

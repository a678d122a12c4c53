import { useEffect } from "react";
import { useStore } from "zustand";
import { useRig } from "../../faces/hooks.ts";
import { prefersReducedMotion } from "../../state/clock.ts";
import type { Step } from "../../state/experiment.ts";
import { controlNamed, placeOf } from "./demonstrate.ts";

/** Which way the step's control has still to be turned, if it is one that turns. */
export function useTurn({ control = "", set }: Step): "up" | "down" | undefined {
  const { instrument, plugging } = useRig();
  return useStore(plugging.store, ({ settings: values }) => {
    const setting = instrument.settings[control];
    const away = placeOf(setting, set?.[control]) - placeOf(setting, values[control]);
    return away > 0 ? "up" : away < 0 ? "down" : undefined;
  });
}

/** Marks a step's control, which may appear a moment later, with its view. */
export function usePointer(step: Step, pointing: boolean): void {
  useEffect(() => {
    if (!pointing || step.control === undefined) return;
    let pointed: HTMLElement | null = null;
    function point(): void {
      if (pointed?.isConnected) return;
      pointed = controlNamed(step.control);
      pointed?.setAttribute("data-pointed", "");
      pointed?.scrollIntoView({ block: "nearest", behavior: prefersReducedMotion() ? "auto" : "smooth" });
    }
    const observer = new MutationObserver(point);
    observer.observe(document.body, { childList: true, subtree: true });
    point();
    return () => {
      observer.disconnect();
      pointed?.removeAttribute("data-pointed");
    };
  }, [step, pointing]);
}

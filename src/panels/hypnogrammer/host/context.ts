import { createContext, use } from "react";
import { useStore } from "zustand";
import type { Computer, HostState } from "./computer.ts";

export const ComputerContext = createContext<Computer | undefined>(undefined);

export function useComputer(): Computer {
  const computer = use(ComputerContext);
  if (!computer) throw new Error("a part of the host stands outside it");
  return computer;
}

export const useHost = (): HostState => useStore(useComputer().store);

// Electrode names are those of the 10-10 system; the labels are written as recorders and devices write them.
import { expect, test } from "vitest";
import { elda } from "../../src/engine/instruments/elda/index.ts";
import { hydra } from "../../src/engine/instruments/hydra/index.ts";
import { isEcg, isEeg, isLeadII, isOccipital } from "../../src/engine/labels.ts";
import { bestChannel } from "../../src/engine/run/selection.ts";

const channelsOf = (labels) => labels.map((label) => ({ label, unit: "uV", rateHz: 256, length: 1 }));

test.each(["TP9", "AF7", "FT8", "Iz..", "Fc3.", "C3A2", "EEG", "EEG Fpz-Cz", "EEG FP1-REF", "O2", "ЭЭГ"])(
  "%s is an EEG",
  (label) => {
    expect([isEeg(label), isEcg(label)]).toEqual([true, false]);
  },
);

test.each(["MLII", "Lead II", "aVR", " V5 ", "DIII", "CM5", "ECG C3", "EKG"])("%s is an ECG", (label) => {
  expect([isEeg(label), isEcg(label)]).toEqual([false, true]);
});

test.each(["SpO2", "CO2", "Temp T1", "Pressure P1", "EOG F7-F8", "CH1", "C34", "Right AUX"])(
  "%s is neither",
  (label) => {
    expect([isEeg(label), isEcg(label), isOccipital(label)]).toEqual([false, false, false]);
  },
);

test("the back of the head and lead II are told from their neighbours", () => {
  expect(["Oz", "Po3.", "O1A2", "Pz", "Fp1"].filter(isOccipital)).toEqual(["Oz", "Po3.", "O1A2"]);
  expect(["I", "II", "III", "MLII"].filter(isLeadII)).toEqual(["II", "MLII"]);
});

test("ELDA takes a headband's electrode for an EEG, and prefers the vertex where there is one", () => {
  const best = (labels) => labels[bestChannel({ name: "", channels: channelsOf(labels) }, elda.suitability)];
  expect(best(["Right AUX", "TP9", "AF7"])).toBe("TP9");
  expect(best(["TP9", "CzA1"])).toBe("CzA1");
});

test("HYDRA does not take the digital port DI for lead I", () => {
  expect(hydra.suggestSync(channelsOf(["nSeq", "DI", "ECG"]), [])).toEqual({ channel: 2 });
});

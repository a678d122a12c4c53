import { useRef, useState } from "react";
import { FilePicker } from "../../controls/FilePicker.tsx";
import { CURVE_LIMITS, CURVE_POINTS, type FollowedCurve } from "../../engine/built-ins/curve.ts";
import { followPicture } from "../../engine/built-ins/follow-picture.ts";
import { useRig } from "../../faces/hooks.ts";
import { MODE } from "../../state/exhibit.ts";
import { useText } from "../../text/catalogue.ts";
import { Dialog } from "../files/Dialog.tsx";
import { CurveSheet } from "./CurveSheet.tsx";
import { NumberFields } from "./NumberFields.tsx";
import type { InputDialogProps } from "./props.ts";
import { words } from "./text/index.ts";

const BLANK = Array<number>(CURVE_POINTS).fill(0);
const USUAL = { kind: "curve", heights: BLANK, seconds: 0.42, volts: 1, noiseV: 1 } as const;
const PICTURE_ROWS = 320;

function follow(picture: ImageBitmap): number[] | undefined {
  const context = new OffscreenCanvas(CURVE_POINTS, PICTURE_ROWS).getContext("2d");
  if (!context) return undefined;
  context.imageSmoothingQuality = "high";
  context.drawImage(picture, 0, 0, CURVE_POINTS, PICTURE_ROWS);
  return followPicture(context.getImageData(0, 0, CURVE_POINTS, PICTURE_ROWS));
}

export function CurveDialog({ settings, onClose }: InputDialogProps) {
  const t = useText(words);
  const { opening } = useRig();
  const picker = useRef<HTMLInputElement>(null);
  const [picture, setPicture] = useState<ImageBitmap>();
  const [problem, setProblem] = useState<string>();
  const [curve, setCurve] = useState<FollowedCurve>(() => {
    const last = opening.builtIns.get("curve")?.builtIn;
    return last?.kind === "curve" ? last : { ...USUAL, name: t("curve") };
  });
  function lay(heights: readonly number[], under?: ImageBitmap) {
    setCurve((before) => ({ ...before, heights }));
    setPicture(under);
    setProblem(undefined);
  }
  async function read(file: File) {
    const bitmap = await createImageBitmap(file).catch(() => undefined);
    const heights = bitmap && follow(bitmap);
    if (heights) lay(heights, bitmap);
    else setProblem(t(bitmap ? "curve.noTrace" : "curve.unreadable", { name: file.name }));
  }
  function connect() {
    void opening.openBuiltIn(curve, settings);
    onClose();
  }
  return (
    <Dialog
      title={t("curve")}
      confirm={t("connect")}
      canConfirm={curve.heights !== BLANK}
      onConfirm={connect}
      onCancel={onClose}
    >
      <p className="hint">{t(MODE === "kiosk" ? "curve.drawHint" : "curve.hint")}</p>
      <CurveSheet
        heights={curve.heights}
        picture={picture}
        onChange={(change) => setCurve((before) => ({ ...before, heights: change(before.heights) }))}
      />
      <div className="entries input-entries">
        <button type="button" className="button" data-leaves onClick={() => picker.current?.click()}>
          {t("curve.picture")}
        </button>
        <button type="button" className="button" onClick={() => lay(BLANK)}>
          {t("curve.wipe")}
        </button>
        <NumberFields
          limits={CURVE_LIMITS}
          values={curve}
          onChange={(name, value) => setCurve({ ...curve, [name]: value })}
        />
      </div>
      <FilePicker ref={picker} accept="image/*" aria-label={t("curve.picture")} onFiles={([file]) => void read(file)} />
      {problem && (
        <p className="entry-problem" role="alert">
          {problem}
        </p>
      )}
    </Dialog>
  );
}

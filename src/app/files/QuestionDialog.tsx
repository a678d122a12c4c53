import { useState } from "react";
import { decimalOf } from "../../engine/decimal.ts";
import type { Question } from "../../engine/formats/question.ts";
import { useRig } from "../../faces/hooks.ts";
import type { Provenance } from "../../state/recordings.ts";
import { translate, useText } from "../../text/catalogue.ts";
import { words } from "../text/index.ts";
import { Dialog } from "./Dialog.tsx";
import "./question-dialog.css";

/** Asks what a file leaves open, beside its first lines, and opens it again with the answer. */
export function QuestionDialog({ question, request }: { question: Question; request: Provenance }) {
  const t = useText(words);
  const { opening, explore } = useRig();
  const { option, prompt, choices, preview } = question;
  const [typed, setTyped] = useState("");
  const [isForAll, setForAll] = useState(true);
  const alike = explore.group.askingAlike(request, question);
  const answer = choices ? typed : String(decimalOf(typed.trim()));
  const valid = choices ? answer !== "" : Number(answer) > 0 && Number.isFinite(Number(answer));
  return (
    <Dialog
      title={t("question.title")}
      confirm={t("question.open")}
      canConfirm={valid}
      onConfirm={() => void explore.intake.answer(request, { [option]: answer }, isForAll ? alike : [])}
      onCancel={() => opening.abandon()}
    >
      <fieldset className="question">
        <legend>{translate(prompt)}</legend>
        {choices?.map(({ value, label }) => (
          <label key={value} className="choice">
            <input type="radio" name="answer" checked={typed === value} onChange={() => setTyped(value)} />
            {translate(label)}
          </label>
        )) ?? (
          <label className="entry">
            {t("question.answer")}
            <input
              className="field"
              inputMode="decimal"
              value={typed}
              onChange={(event) => setTyped(event.target.value)}
            />
            {typed !== "" && !valid && <span className="entry-problem">{t("question.number")}</span>}
          </label>
        )}
      </fieldset>
      {alike.length > 0 && (
        <label className="choice">
          <input type="checkbox" checked={isForAll} onChange={(event) => setForAll(event.target.checked)} />
          {t("question.all", { total: alike.length })}
        </label>
      )}
      <h3 className="card-heading">{t("question.preview")}</h3>
      <pre className="question-preview">{preview.join("\n")}</pre>
    </Dialog>
  );
}

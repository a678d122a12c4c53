import { QuestionError } from "../engine/formats/question.ts";
import { type Notice, UserError } from "../engine/notice.ts";
import { say } from "./text/index.ts";

/** Any failure as one line. */
export function noticeOf(error: unknown): Notice {
  if (error instanceof QuestionError) {
    const { option, prompt, choices } = error.question;
    const listed = choices?.map(({ value, label }) => `"${value}" (${label.text})`).join(", ");
    return say(listed ? "question.choice" : "question.number", { prompt: prompt.text, option, choices: listed ?? "" });
  }
  if (error instanceof UserError) return error.notice;
  if (process.env.AFTERGLOW_DEBUG) throw error;
  return say("fault", { cause: String(error) });
}

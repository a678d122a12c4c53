import { type KeyboardEvent, type ReactNode, useId } from "react";
import { useText } from "../text/catalogue.ts";
import { words } from "./text/index.ts";
import { Transport } from "./transport/Transport.tsx";
import "./desk.css";

export interface View<Id extends string> {
  readonly id: Id;
  readonly title: string;
  readonly content: ReactNode;
}

interface DeskProps<Id extends string> {
  readonly views: readonly View<Id>[];
  readonly shown: Id;
  onShow(id: Id): void;
}

/** What lies under every instrument: the transport, and its outputs and other views behind tabs. */
export function Desk<Id extends string>({ views, shown, onShow }: DeskProps<Id>) {
  const t = useText(words);
  const base = useId();
  const at = views.findIndex((view) => view.id === shown);

  function onKeyDown(event: KeyboardEvent) {
    const next = { ArrowLeft: at - 1, ArrowRight: (at + 1) % views.length, Home: 0, End: -1 }[event.key];
    const view = next === undefined ? undefined : views.at(next);
    if (!view) return;
    event.preventDefault();
    onShow(view.id);
    document.getElementById(base + view.id)?.focus();
  }

  return (
    <>
      <div className="desk-bar">
        <div className="desk-tabs" role="tablist" aria-label={t("desk.label")} onKeyDown={onKeyDown}>
          {views.map(({ id, title }) => (
            <button
              key={id}
              id={base + id}
              type="button"
              role="tab"
              data-control={`view-${id}`}
              aria-selected={id === shown}
              aria-controls={`${base}view`}
              tabIndex={id === shown ? 0 : -1}
              onClick={() => onShow(id)}
            >
              {title}
            </button>
          ))}
        </div>
        <Transport />
      </div>
      <div key={shown} id={`${base}view`} className="desk-view" role="tabpanel" aria-labelledby={base + shown}>
        {views[at].content}
      </div>
    </>
  );
}

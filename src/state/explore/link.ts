// Between the explore face and its part of a link.

import { translate } from "../../text/catalogue.ts";
import type { Exploring } from "../link-format.ts";
import type { Rig } from "../rig/rig.ts";
import { admitted } from "../rig/usual.ts";
import { say } from "../text/index.ts";
import { admittedChoices } from "./choices.ts";

/** Only what the user has chosen. The rest follows from the set-up. */
export function exploringOf({ explore, settings, plugging, plugged }: Rig): Exploring {
  const { asked } = explore;
  const { face, vary, figure, knobs, beside } = explore.choices.getState();
  const { pin } = explore.pin.store.getState();
  const isNamed = face === "explore" || (explore.keepsPanel && plugged?.recording.isFile);
  const own = plugged?.recording.shelf ? {} : plugging.ownOf(settings);
  const differing = Object.entries(pin?.settings ?? {}).filter(
    ([name, value]) => value !== settings[name] && !(name in own),
  );
  return {
    face: isNamed ? face : undefined,
    vary: asked.vary && vary,
    figure: asked.figure && figure,
    knobs: asked.knobs && knobs,
    beside: asked.beside && beside,
    pin: pin && differing.map(([name, value]) => [name, String(value)]),
  };
}

/** What is not admitted is left as it stands, with a warning. A link without a pin leaves the user's. */
export function followExploring(rig: Rig, exploring: Exploring | undefined): void {
  const { instrument, explore, services, settings } = rig;
  if (!exploring || services.mode === "kiosk") return;
  const ignore = (cause: string) => rig.inView && services.messages.tell("warning", say("link.ignored", { cause }));
  explore.choose(
    admittedChoices(instrument, exploring, explore.choices.getState(), (notice) => ignore(translate(notice))),
  );
  if (exploring.face === "panel") explore.turnTo("panel");
  const { pin } = exploring;
  if (pin)
    explore.pin.set(
      admitted(instrument, settings, pin, ({ notice }) => ignore(translate(notice))),
      true,
    );
}

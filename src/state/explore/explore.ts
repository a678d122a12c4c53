// The state behind the explore face of one rig.

import { createStore, type StoreApi } from "zustand";
import type { Expert } from "../../engine/instrument.ts";
import { allOf } from "../feed.ts";
import type { OpenRecording } from "../recordings.ts";
import { type Asked, asking, choicesOf } from "./choices.ts";
import { Group } from "./group.ts";
import { Intake } from "./intake/intake.ts";
import type { Choices } from "./model.ts";
import type { Parts } from "./parts.ts";
import { Pinning } from "./pin.ts";
import { Sweeps } from "./sweeps/sweeps.ts";

export class Explore {
  readonly choices: StoreApi<Choices>;
  readonly pin: Pinning;
  readonly group: Group;
  readonly sweeps: Sweeps;
  readonly intake: Intake;
  asked: Asked = {};
  /** The user has asked for the panel by name, so a file of theirs opens there and not on the explore face. */
  keepsPanel = false;
  /** The figures that each recording has given with its present scoring, at any settings. */
  private readonly had = new WeakMap<OpenRecording, { readonly expert: Expert; readonly names: Set<string> }>();
  /** The recording that was playing when the explore face stopped it. */
  private interrupted: number | undefined;
  private readonly stop: () => void;

  constructor(private readonly rig: Parts) {
    const { instrument, plugging, analysis, services, transport, presence } = rig;
    this.pin = new Pinning(instrument, plugging, analysis, services, () => this.isShown);
    this.group = new Group(rig);
    this.sweeps = new Sweeps(rig, this.group, this.pin, () => (this.isShown ? this.choices.getState() : undefined));
    this.intake = new Intake(rig, this);
    this.choices = createStore(() => this.resolved());
    this.stop = allOf(
      ...[plugging.store, presence, this.group.changes].map((each) => each.subscribe(() => this.update())),
      analysis.store.subscribe(({ run }, before) => run !== before.run && this.sweeps.updateSoon()),
      this.pin.store.subscribe(({ pin }, before) => pin?.settings !== before.pin?.settings && this.sweeps.update()),
      this.group.store.subscribe(() => this.noteFigures()),
      transport.store.subscribe(() => this.holdTape()),
      rig.opening.ownFiles.subscribe(() => {
        const isOwn = plugging.present?.recording.isFile && services.mode === "page";
        if (isOwn && !this.keepsPanel) this.choose({ face: "explore" });
      }),
    );
  }

  get isShown(): boolean {
    return this.rig.presence.getState().inView && this.asked.face === "explore";
  }

  /** A choice that is given as undefined follows the set-up again. A kiosk stays on the panel. */
  choose(changes: Partial<Choices>): void {
    const { instrument, plugging } = this.rig;
    const { settings } = plugging.store.getState();
    this.asked = asking(instrument, settings, { asked: this.asked, now: this.choices.getState() }, changes);
    if (this.rig.services.mode === "kiosk") this.asked = {};
    this.update();
    this.holdTape();
  }

  /** The user's own choice of face. */
  turnTo(face: Choices["face"]): void {
    this.keepsPanel = face === "panel";
    this.choose({ face });
  }

  /** The user is told if that fails. */
  saveStudy(): Promise<void> {
    return this.intake.saveStudy();
  }

  dispose(): void {
    this.stop();
    this.pin.dispose();
  }

  private resolved(): Choices {
    const { instrument, plugging } = this.rig;
    const { seats } = this.group;
    const given = seats
      .flatMap(({ recording }) => (recording ? this.figuresOf(recording) : []))
      .filter(({ size }) => size > 0);
    const canBeHad = (name: string) => 2 * given.filter((names) => names.has(name)).length > given.length;
    return choicesOf(instrument, plugging.store.getState().settings, this.asked, {
      canBeHad,
      isGroup: seats.length > 1,
    });
  }

  private figuresOf(recording: OpenRecording): Set<string> {
    const { expert } = recording.marks.getState();
    const known = this.had.get(recording);
    const names = known?.expert === expert ? known.names : new Set<string>();
    this.had.set(recording, { expert, names });
    return names;
  }

  private noteFigures(): void {
    for (const { recording, outcome } of this.group.store.getState().members) {
      const names = recording && this.figuresOf(recording);
      for (const [name, value] of Object.entries(outcome?.figures ?? {})) if (value !== null) names?.add(name);
    }
    this.showChoices();
  }

  private showChoices(): void {
    const before = this.choices.getState();
    const changed = Object.entries(this.resolved()).filter(
      ([name, value]) => `${value}` !== `${before[name as keyof Choices]}`,
    );
    if (changed.length > 0) this.choices.setState(Object.fromEntries(changed));
  }

  private update(): void {
    this.group.follow();
    this.showChoices();
    this.pin.update();
    this.sweeps.update();
  }

  /**
   * The explore face shows runs, which are always of the whole recording. The panel's machine only waits: the whole
   * tempo would wipe what was put in its memory by hand.
   */
  private holdTape(): void {
    const { transport, plugging } = this.rig;
    const { plugged } = plugging.store.getState();
    if (this.asked.face !== "explore") {
      const resumes = plugged !== undefined && this.interrupted === plugged.recording.id;
      this.interrupted = undefined;
      if (resumes) transport.play();
    } else if (transport.store.getState().playing) {
      this.interrupted = plugged?.recording.id;
      transport.pause();
    }
  }
}

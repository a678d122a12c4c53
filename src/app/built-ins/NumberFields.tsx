import { requireWithin } from "../../engine/built-ins/generated.ts";
import { Field } from "../../faces/Field.tsx";
import { useText } from "../../text/catalogue.ts";
import { words } from "./text/index.ts";

type Name<Entry = keyof typeof words.english> = Entry extends `field.${infer Each}` ? Each : never;

interface NumberFieldsProps<Each extends Name> {
  readonly limits: Readonly<Record<Each, readonly [number, number]>>;
  readonly values: Readonly<Record<NoInfer<Each>, number>>;
  onChange(name: Each, value: number): void;
}

/** A field for each of an input's numbers. An emptied one keeps its value. */
export function NumberFields<Each extends Name>({ limits, values, onChange }: NumberFieldsProps<Each>) {
  const t = useText(words);
  return (Object.keys(limits) as Each[]).map((name) => {
    const label = t(`field.${name as Name}`);
    const take = (value = values[name]) => onChange(name, requireWithin(label, value, limits[name]));
    return <Field key={name} label={label} kind="number" value={values[name]} onChange={take} />;
  });
}

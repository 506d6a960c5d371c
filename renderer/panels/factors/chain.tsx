import type { JSX } from 'preact';
import { expand, multiply } from '../../../core/algebra/polynomial.ts';
import { printElement, printFactors, printPolynomial } from '../../../core/algebra/print.ts';
import { ringOf } from '../../../core/algebra/ring.ts';
import { ALGEBRAS } from '../../../core/algebra/tables.ts';
import { kindOfFactor } from '../../../core/factor/factor-kind.ts';
import { GEOMETRIES } from '../../../core/geometry/index.ts';
import { multipleOf } from '../../../core/linkage/factors/kinematics.ts';
import type { FactorLinkage, GearedLinkage } from '../../../core/linkage/linkage.ts';
import { doubles } from '../../../core/numbers/field.ts';
import { Section } from '../../ui/controls.tsx';
import { formatNumber } from '../../ui/format.ts';
import { Latex } from '../../ui/latex.tsx';
import { HoverRow, roveRows } from '../result/hover-row.tsx';
import { Formula } from './formula.tsx';
import { GearPairs } from './gear-pairs.tsx';

const DIGITS = 4;

/** The factors of the linkage on screen: its chain from the ground to the output link, then its other joints. */
export function ChainFactors({
  linkage,
  withProduct,
}: {
  linkage: FactorLinkage | GearedLinkage;
  withProduct: boolean;
}): JSX.Element {
  const { joints, chain, home } = linkage;
  const ring = ringOf(ALGEBRAS[GEOMETRIES[linkage.geometry].algebra], doubles);
  const variable = linkage.substitution ? 's' : 't';
  const named = (tex: string): string => tex.replace(/(?<![a-z\\])t(?![a-z])/g, variable);
  const factorOf = (index: number): JSX.Element => {
    const multiple = multipleOf(joints[index]);
    const tex = named(printFactors(ring, [joints[index].factor], 'latex', DIGITS));
    return <Latex tex={multiple === 1 ? tex.slice(1, -1) : `${tex}^{${Number(multiple.toPrecision(DIGITS))}}`} />;
  };
  const rows = (indices: readonly number[]): JSX.Element[] =>
    indices.map((index) => {
      const { name, factor } = joints[index];
      const multiple = multipleOf(joints[index]);
      const kind = kindOfFactor(ring, factor);
      return (
        <HoverRow key={index} kind="joint" index={index}>
          <th scope="row">{name}</th>
          <td>
            {factorOf(index)}
            {multiple !== 1 && <small class="line">turns {formatNumber(multiple)} times as far as its factor</small>}
            {kind !== 'rotation' && <small class="line">{kind}</small>}
          </td>
        </HoverRow>
      );
    });
  const others = [...joints.keys()].filter((index) => !chain.includes(index));
  const placed = !ring.isReal(home);
  const product = (): string =>
    printPolynomial(
      ring,
      multiply(
        ring,
        expand(
          ring,
          chain.flatMap((index) => Array(multipleOf(joints[index])).fill(joints[index].factor)),
        ),
        [home],
      ),
      'latex',
      DIGITS,
    );
  return (
    <>
      <Section title="In this linkage">
        <p class="hint">
          The output link moves by the product of its chain’s factors, from the ground outwards
          {placed ? ', times its pose at home' : ''}.
        </p>
        <table class="table factor-table" aria-label="The joints’ factors" onKeyDown={roveRows}>
          <tbody>
            {rows(chain)}
            {placed && (
              <tr>
                <th scope="row">Home</th>
                <td>
                  <Latex tex={printElement(ring, home, 'latex', DIGITS)} />
                </td>
              </tr>
            )}
          </tbody>
          {others.length > 0 && (
            <tbody>
              <tr>
                <th colSpan={2} scope="rowgroup" class="group">
                  {linkage.meshes ? 'The idlers' : 'The joints that close the loops'}
                </th>
              </tr>
              {rows(others)}
            </tbody>
          )}
        </table>
        {withProduct && <Formula label="The motion, multiplied out" tex={`C = ${named(product())}`} />}
      </Section>
      <GearPairs factorOf={(name) => factorOf(joints.findIndex((joint) => joint.name === name))} />
    </>
  );
}

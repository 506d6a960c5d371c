import { expect, test } from 'vitest';
import { verdictOf } from '../../../core/parts/verdict/index.ts';
import { galleryDesign } from '../../support/gallery.ts';
import { slowTurnError } from '../../support/slow-turn.ts';

test.each(['Geared ellipse', 'Geared heart', 'Heart of dyads'])(
  'with loose pins, “%s” keeps to its path, within the verdict’s play',
  (name) => {
    const { linkage } = galleryDesign(name).chosen;
    const { millimetres, share } = slowTurnError(linkage);
    expect(millimetres).toBeGreaterThan(0.05);
    expect(millimetres).toBeLessThan(verdictOf(linkage).play.worst);
    expect(share).toBeLessThan(0.02);
  },
);

test('with loose pins, a scissor leaves its path', () => {
  expect(slowTurnError(galleryDesign('Ellipse scissor').chosen.linkage).share).toBeGreaterThan(0.1);
});

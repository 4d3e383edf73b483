package org.fleetlife.model.life.compound;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.fleetlife.model.life.LifeDistribution;
import org.fleetlife.model.life.LifeLaw;
import org.fleetlife.model.life.fit.DrawMethod;
import org.fleetlife.model.life.fit.LifeFit;
import org.fleetlife.model.life.law.TwoRisks;

/** The laws that some data might have come from, which show a fit's uncertainty. */
public interface LawDraws {
  /** A thousand of them. A seed fixes them. */
  List<LifeLaw> draw(long seed);

  DrawMethod method();

  /** Those of a plain fit. */
  static LawDraws of(LifeFit fit) {
    return ofModes(List.of(fit));
  }

  /** The modes' likelihoods share no parameter, so each is drawn by itself. */
  static LawDraws ofModes(List<LifeFit> fits) {
    return new LawDraws() {
      @Override
      public List<LifeLaw> draw(long seed) {
        List<List<LifeDistribution>> byMode =
            IntStream.range(0, fits.size())
                .mapToObj(mode -> fits.get(mode).draws(seed + 1_000_003L * mode))
                .toList();
        return IntStream.range(0, byMode.get(0).size())
            .mapToObj(i -> TwoRisks.ofAll(byMode.stream().map(draws -> draws.get(i)).toList()))
            .toList();
      }

      @Override
      public DrawMethod method() {
        return fits.stream().map(LifeFit::drawMethod).max(Comparator.naturalOrder()).orElseThrow();
      }
    };
  }
}

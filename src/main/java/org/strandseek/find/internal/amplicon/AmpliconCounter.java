package org.strandseek.find.internal.amplicon;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.strandseek.find.AmpliconCount;
import org.strandseek.find.internal.amplicon.Primers.Use;
import org.strandseek.io.Receiver;
import org.strandseek.io.Source;

/** Adds up each source's products and sites. For the writing stage. */
final class AmpliconCounter {
  private final Primers primers;
  private final Receiver<AmpliconCount> receiver;
  private final long[] products;
  private final long[] records;
  private final long[] lastRecord;
  private final long[] sites;

  AmpliconCounter(Primers primers, Receiver<AmpliconCount> receiver) {
    this.primers = primers;
    this.receiver = receiver;
    products = new long[primers.pairs().size()];
    records = new long[products.length];
    lastRecord = new long[products.length];
    sites = new long[primers.distinct().size()];
  }

  ProductReporter reporter(Substrate substrate) {
    return new ProductReporter() {
      @Override
      public void report(List<Joiner.Fan> sameStart) {
        long record = substrate.segmentAt(sameStart.get(0).left().start()).number;
        for (Joiner.Fan fan : sameStart) {
          int pair = fan.use().pair();
          products[pair] += fan.count();
          records[pair] += lastRecord[pair] == record ? 0 : 1;
          lastRecord[pair] = record;
        }
      }

      @Override
      public void endChunk(SiteTable table) throws IOException {
        for (int primer : table.bound()) {
          sites[primer] += table.owned(primer);
        }
        if (substrate.read().endsSource()) {
          endSource(substrate.read().source());
        }
      }
    };
  }

  private void endSource(Source source) throws IOException {
    for (int pair = 0; pair < products.length; pair++) {
      Use use = primers.forwardUse(pair);
      receiver.accept(
          new AmpliconCount(
              primers.pairs().get(pair),
              source,
              products[pair],
              records[pair],
              sites[use.left()],
              sites[use.right()]));
    }
    receiver.flush();
    for (long[] counts : List.of(products, records, lastRecord, sites)) {
      Arrays.fill(counts, 0);
    }
  }
}

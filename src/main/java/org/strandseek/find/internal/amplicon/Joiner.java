package org.strandseek.find.internal.amplicon;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.strandseek.find.internal.amplicon.Primers.Use;
import org.strandseek.find.internal.amplicon.SiteList.Site;
import org.strandseek.io.InputException;
import org.strandseek.seq.Strand;

/**
 * Joins the sites in one thread's chunk. A chunk has a product's length of context, so a product
 * that starts in it also ends in it. Partners are found by bisection, so sites without one cost
 * little.
 */
final class Joiner {
  /** A product, by the sites of its primers. */
  record Join(Use use, Site left, Site right) {}

  /**
   * The products that one left site begins, at least one: its right sites are those numbered {@code
   * [first, last)} that end at {@code [least, most]}.
   */
  record Fan(
      Use use, Site left, SiteList rights, int first, int last, int least, int most, int count) {
    void addTo(List<Join> joins) {
      for (int i = first; i < last; i++) {
        Site right = rights.get(i);
        if (right.end() >= least && right.end() <= most) {
          joins.add(new Join(use, left, right));
        }
      }
    }
  }

  /** Takes the fans that start at one place; false if it wants no more. */
  interface Fans {
    boolean accept(List<Fan> sameStart) throws IOException;
  }

  /** The next left site of a use. */
  private record Lead(Use use, int number, Site site) implements Comparable<Lead> {
    @Override
    public int compareTo(Lead other) {
      int order = Integer.compare(site.start(), other.site.start());
      order = order != 0 ? order : Integer.compare(use.pair(), other.use.pair());
      return order != 0 ? order : use.strand().compareTo(other.use.strand());
    }
  }

  private final Pcr pcr;
  private final Primers primers;
  private final Substrate substrate;
  private final SiteTable sites;

  Joiner(Pcr pcr, Pcr.Panel panel, Substrate substrate) {
    this.pcr = pcr;
    this.primers = panel.primers();
    this.substrate = substrate;
    this.sites = new SiteTable(panel.search(), substrate.text());
  }

  void load() throws InputException {
    sites.load();
  }

  SiteTable sites() {
    return sites;
  }

  /** The products of fans with one start, by their end, pair and strand. */
  static List<Join> joins(List<Fan> sameStart) {
    List<Join> joins = new ArrayList<>();
    for (Fan fan : sameStart) {
      fan.addTo(joins);
    }
    if (joins.size() > 1) {
      joins.sort(Comparator.comparingInt(join -> join.right.end()));
    }
    return joins;
  }

  /** Gives the fans that the chunk owns, by their start, pair and strand. */
  void forEach(Fans fans) throws IOException {
    PriorityQueue<Lead> leads = new PriorityQueue<>();
    for (int primer : sites.bound()) {
      for (Use use : primers.uses(primer)) {
        if (sites.sites(use.right(), Strand.MINUS).size() > 0) {
          advance(use, 0, leads);
        }
      }
    }
    List<Fan> sameStart = new ArrayList<>();
    while (!leads.isEmpty()) {
      int start = leads.element().site.start();
      boolean owned = start < substrate.segmentAt(start).ownTo;
      while (!leads.isEmpty() && leads.element().site.start() == start) {
        Lead lead = leads.remove();
        if (owned) {
          addFan(lead.use, lead.site, sameStart);
        }
        advance(lead.use, lead.number + 1, leads);
      }
      if (!sameStart.isEmpty() && !fans.accept(sameStart)) {
        return;
      }
      sameStart.clear();
    }
  }

  private void advance(Use use, int number, PriorityQueue<Lead> leads) {
    SiteList lefts = sites.sites(use.left(), Strand.PLUS);
    if (number < lefts.size()) {
      leads.add(new Lead(use, number, lefts.get(number)));
    }
  }

  private void addFan(Use use, Site left, List<Fan> fans) {
    SiteList rights = sites.sites(use.right(), Strand.MINUS);
    int least = left.start() + pcr.minLength();
    int most = substrate.limit(left.start(), pcr.maxLength());
    int first = rights.before(Math.max(left.end(), least - rights.longest()));
    int last = rights.before(most - rights.shortest() + 1);
    // Only those at the edges can be too short or too long, so the rest are not looked at.
    int count = last - first;
    int sure = Math.max(first, Math.min(last, rights.before(least - rights.shortest())));
    for (int i = first; i < sure; i++) {
      count -= rights.get(i).end() < least || rights.get(i).end() > most ? 1 : 0;
    }
    for (int i = Math.max(sure, rights.before(most - rights.longest() + 1)); i < last; i++) {
      count -= rights.get(i).end() > most ? 1 : 0;
    }
    if (count > 0) {
      fans.add(new Fan(use, left, rights, first, last, least, most, count));
    }
  }
}

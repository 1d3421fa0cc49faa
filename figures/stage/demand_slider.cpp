#include <algorithm>

#include <cmath>
#include "figures/stage/stage_moment.h"
#include "solver/support/text.h"

namespace dualscope {

namespace {

/// A fraction where the matrix has fractions.
std::string priceWithin(const PriceStretch& stretch, const StageMoment& moment) {
    const double sign = moment.problem().sign();
    if (!moment.numerals.exact()) return shortNumber(sign * stretch.price, 3);
    const double middle = (stretch.demands.lower + stretch.demands.upper) / 2;
    const double whole = std::round(middle);
    const bool inside = whole > stretch.demands.lower && whole < stretch.demands.upper;
    const MasterState master = withDemand(moment.master, moment.demandRow(), inside ? whole : middle);
    return Numerals(master, sign, true).price(moment.demandRow());
}

}  // namespace

// A track on which each stretch with one price has a band of its own.
void drawDemandSlider(Canvas& canvas, Rect rect, const StageMoment& moment) {
    const Problem& problem = moment.problem();
    const int row = moment.demandRow();
    const double em = canvas.em();
    const Range span = moment.demandSpan();
    rect = rect.inset(em, 0);
    const Rect heading = rect.takeTop(1.6 * em);
    const Rect track = rect.takeTop(1.5 * em);
    const auto xOf = [&](double demand) {
        return track.x + (demand - span.lower) / (span.upper - span.lower) * track.width;
    };

    canvas.box(track, filled(Ink::muted, 0.1));
    const double demand = demandOf(moment.master.rows[row]);
    const bool secret = moment.hides("prices") || moment.hides("stretches");
    for (const PriceStretch& stretch : secret ? std::vector<PriceStretch>() : moment.stretches) {
        const Rect band{xOf(stretch.demands.lower), track.y, xOf(stretch.demands.upper) - xOf(stretch.demands.lower),
                        track.height};
        const bool here = demand >= stretch.demands.lower && demand <= stretch.demands.upper;
        canvas.box(band, {Ink::value, here ? 0.3 : 0.13, Ink::paper, 2});
        const std::string text = "price " + priceWithin(stretch, moment);
        if (canvas.widthOf(text) < band.width) canvas.text(band.centre(), text);
    }
    if (secret) {
        const Rect ends = track.inset(0.4 * em, 0);
        canvas.textIn(ends, shortNumber(span.lower), {Ink::muted, Align::Left});
        canvas.textIn(ends, shortNumber(span.upper), {Ink::muted, Align::Right});
    }
    const double x = xOf(std::clamp(demand, span.lower, span.upper));
    canvas.path({{x, track.bottom() - 0.3 * em},
                 {x - 0.5 * em, track.bottom() + 0.6 * em},
                 {x + 0.5 * em, track.bottom() + 0.6 * em}},
                filled(Ink::text), true);
    canvas.textIn(heading, "demand for " + problem.rowLabel(row) + ": " + shortNumber(demand),
                  {.align = Align::Left, .bold = true});
    canvas.spot({track.inset(-em, -0.8 * em),
                 {},
                 "Drag the demand, or use the arrow keys",
                 Spot::Grip::Demand,
                 row,
                 {span, {0, 1}},
                 track});
}

}  // namespace dualscope

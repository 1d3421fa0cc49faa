#include <fmt/format.h>

#include <algorithm>

#include "figures/problems/routing/route_map.h"
#include "figures/problems/routing/routing_pictures.h"
#include "solver/support/text.h"

namespace dualscope {
namespace {

bool isBuilding(const StageMoment& moment) { return moment.settings().hands == Hands::Build; }

RouteMap mapOfPrizes(const StageMoment& moment) {
    RouteMap map(moment.scene.run().problem);
    map.selectedRow = moment.scene.selected.row;
    map.newName = isBuilding(moment) ? "your route" : "route found";
    if (isBuilding(moment)) map.grip = Spot::Grip::Shelf;
    if (!moment.hides("prices")) map.setPrices(moment.master.duals, !moment.scene.record().shortfall);
    for (int row = 0; row < moment.problem().mainRowCount() && !moment.withholds("prices"); ++row)
        map.notes.push_back(moment.unless("prices", moment.numerals.price(row)));
    if (!moment.column) return map;
    const Route route = routeOf(*moment.column);
    const bool allowed = route.empty() || routingOf(moment.problem())->allows(route);
    map.routes.push_back({.stops = route,
                          .role = MapRoute::Role::New,
                          .ink = allowed ? Ink::text : Ink::bad,
                          .tooltip = moment.problem().columnText(*moment.column),
                          .driven = moment.settings().hands == Hands::None ? moment.progressOf(Phase::Pricing) : 1});
    return map;
}

/// The route's stops, its schedule if there is room for it, and its prizes against its distance.
void drawRouteAccount(Canvas& canvas, Rect rect, const StageMoment& moment) {
    const double em = canvas.em();
    const Route route = moment.column ? routeOf(*moment.column) : Route();
    const double needed = (9.5 + 2.8 + 1.8 * (countOf(route) + 2)) * em;
    if (!isBuilding(moment)) rect = rect.inset(0, std::max(0.0, rect.height - needed) / 2);
    if (!moment.withholds("worth") && !moment.withholds("prices")) drawWorth(canvas, rect.takeBottom(5.2 * em), moment);
    if (rect.height < 1.5 * em) return;
    const Rect head = rect.takeTop(std::min(rect.height, 1.9 * em));
    if (route.empty()) {
        const char* absent = moment.hides("found") ? "Which route pays best?" : "No new route";
        canvas.textIn(head, isBuilding(moment) ? "Click customers in the order of their visits" : absent, {Ink::muted});
        if (isBuilding(moment) && rect.height > 1.5 * em)
            canvas.textIn(rect.takeTop(1.5 * em), "keys: ↑ ↓ choose, Enter adds, Backspace removes",
                          {.ink = Ink::muted, .size = 0.85});
        return;
    }
    drawStops(canvas, head, moment.problem(), route);
    if (rect.height > 5.5 * em)
        drawSchedule(canvas, rect.inset(0, 0.3 * em), moment.problem(), route, moment.scene.selected.row);
}

}  // namespace

void drawTerritory(Canvas& canvas, Rect rect, const Scene& scene) {
    const double em = canvas.em();
    RouteMap map(scene.run().problem);
    map.selectedRow = scene.selected.row;
    if (map.territory().hasWindows() && rect.width > 32 * em) {
        rect = rect.inset(std::max(0.0, rect.width / 2 - 1.5 * rect.height), 0);
        drawWindows(canvas, rect.takeRight(0.47 * rect.width), scene.problem(), scene.selected.row);
        rect.takeRight(em);
    } else {
        for (int site = 1; site < countOf(map.places); ++site)
            map.notes.push_back("wants " + shortNumber(map.territory().sites[site].demand));
    }
    drawMap(canvas, rect, map);
}

void drawStops(Canvas& canvas, const Rect& rect, const Problem& problem, const Route& route) {
    const double em = canvas.em();
    const bool coloured = problem.mainRowCount() <= numberedInks;
    const int count = countOf(route);
    double widest = 0;
    for (const int site : route) widest = std::max(widest, canvas.widthOf(problem.rowLabel(site - 1)));
    const double fullWidth = std::clamp(widest + 0.5 * em, 1.45 * em, 6 * em);
    const double size = std::clamp(rect.width / (std::max(1, count) * (fullWidth + 0.15 * em)), 0.66, 1.0);
    const double width = std::min(size * fullWidth, rect.width), height = std::min(1.45 * size * em, rect.height);

    // The last place of a route that is too long tells how many stops are left out.
    const int places = std::clamp(static_cast<int>(rect.width / width), std::min(1, count), count);
    const double pitch = std::min(width + 0.6 * em, rect.width / std::max(1, places));
    const Point first{rect.centre().x - pitch * (places - 1) / 2, rect.centre().y};
    const int shown = places < count && places > 1 ? places - 1 : places;
    if (shown > 1) canvas.path({first, {first.x + pitch * (shown - 1), first.y}}, stroked(Ink::muted, 1.2));
    for (int k = 0; k < places; ++k) {
        const Rect stop{first.x + k * pitch - width / 2, first.y - height / 2, width, height};
        const Ink ink = coloured ? inkNumber(route[k] - 1) : Ink::muted;
        if (k < shown) canvas.box(stop, {ink, coloured ? 0.35 : 0.15, ink, 0.8}, height / 2);
        canvas.textIn(stop, k < shown ? problem.rowLabel(route[k] - 1) : fmt::format("+{}", count - shown),
                      {.size = 0.9 * size});
    }
}

void drawPrizes(Canvas& canvas, Rect rect, const StageMoment& moment) {
    const double em = canvas.em();
    if (rect.width > 34 * em) {
        drawRouteAccount(canvas, rect.takeRight(std::min(0.43 * rect.width, 30 * em)), moment);
        rect.takeRight(em);
    } else if (rect.height > 13 * em) {
        drawRouteAccount(canvas, rect.takeBottom(5.2 * em), moment);
    }
    drawMap(canvas, rect, mapOfPrizes(moment));
}

}  // namespace dualscope

#include "figures/problems/routing/route_map.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <numeric>

#include "figures/axes.h"
#include "solver/problems/routing/layout.h"
#include "solver/support/text.h"

namespace dualscope {
namespace {

Rect squareAround(Point centre, double half) { return {centre.x - half, centre.y - half, 2 * half, 2 * half}; }

Box boundsOf(const std::vector<Point>& places) {
    Box bounds{nothingYet, nothingYet};
    for (const Point place : places) {
        include(bounds.x, place.x);
        include(bounds.y, place.y);
    }
    return bounds;
}

/// The depot, the customers' discs and their labels.
class SitePainter {
public:
    SitePainter(Canvas& canvas, const RouteMap& map, const MapFrame& frame)
        : canvas_(canvas), map_(map), frame_(frame), em_(canvas.em()), order_(map.territory().customerCount()) {
        std::iota(order_.begin(), order_.end(), 1);
        // Small discs lie on top of large ones.
        std::stable_sort(order_.begin(), order_.end(), [&](int a, int b) { return frame.radii[a] > frame.radii[b]; });
        for (int site = 0; site < countOf(frame.at); ++site)
            taken_.push_back(squareAround(frame.at[site], 0.85 * frame.radii[site]));
    }

    void draw() {
        for (const int site : order_) drawDisc(site);
        const Rect depot = squareAround(frame_.at[0], frame_.radii[0]);
        canvas_.box(depot, {Ink::text, 1, Ink::paper, 1.2}, 0.08 * em_);
        addSpot(0);
        if (isWrittenOut(0)) writeBeside(0, map_.territory().label(0), {.size = 0.85});
        std::stable_partition(order_.begin(), order_.end(), [&](int site) { return standsOut(site); });
        for (const int site : order_) drawLabels(site);
    }

private:
    bool isOn(MapRoute::Role role, int site) const {
        const MapRoute* route = map_.routeThatIs(role);
        return route != nullptr && std::count(route->stops.begin(), route->stops.end(), site) > 0;
    }
    bool isSelected(int site) const { return site > 0 && site - 1 == map_.selectedRow; }
    bool standsOut(int site) const {
        return isSelected(site) || isOn(MapRoute::Role::New, site) || isOn(MapRoute::Role::Selected, site);
    }
    /// In ems: the side of the square that each site has to itself, were they spread evenly.
    double elbowRoom() const {
        return std::min(frame_.rect.width, frame_.rect.height) / std::sqrt(countOf(frame_.at)) / em_;
    }
    bool isWrittenOut(int site) const { return isSelected(site) || elbowRoom() > 3; }

    void drawDisc(int site) {
        Paint paint = discPaint(map_, site - 1);
        paint.weight = frame_.unit;
        if (isOn(MapRoute::Role::New, site)) {
            paint.stroke = Ink::text;
            paint.weight = 1.6 * frame_.unit;
        }
        canvas_.disc(frame_.at[site], frame_.radii[site], paint);
        if (isSelected(site)) canvas_.disc(frame_.at[site], frame_.radii[site] + 0.22 * em_, stroked(Ink::text, 1.8));
        addSpot(site);
    }

    std::string tooltipOf(int site) const {
        const Site& data = map_.territory().sites[site];
        std::vector<std::string> parts{site == 0 ? map_.territory().label(0) : map_.problem->uniqueRowLabel(site - 1)};
        if (site > 0 && !map_.prices.empty()) parts.push_back("price " + shortNumber(map_.prices[site - 1], 3));
        if (data.demand > 0) parts.push_back("demand " + shortNumber(data.demand));
        if (data.due < infinity)
            parts.push_back(fmt::format("open from {} to {}", shortNumber(data.ready), shortNumber(data.due)));
        return joined(parts, " · ");
    }

    void addSpot(int site) {
        Spot spot{squareAround(frame_.at[site], std::max(frame_.radii[site], 0.5 * em_)), {site - 1}, tooltipOf(site)};
        if (map_.grip == Spot::Grip::Place) {
            spot.grip = Spot::Grip::Place;
            spot.index = site;
            spot.scale = frame_.scale;
            spot.frame = frame_.rect;
        } else if (map_.grip == Spot::Grip::Shelf && site > 0) {
            const bool visited = isOn(MapRoute::Role::New, site);
            spot.grip = visited ? Spot::Grip::Part : Spot::Grip::Shelf;
            spot.index = site - 1;
            spot.tooltip += visited ? "\nClick to leave it out" : "\nClick to go there next";
        }
        canvas_.spot(std::move(spot));
    }

    bool isClear(const Rect& room, int site) const {
        for (int k = 0; k < countOf(taken_); ++k)
            if (k != site && taken_[k].overlaps(room)) return false;
        return frame_.rect.contains({room.x, room.y}) && frame_.rect.contains({room.right(), room.bottom()});
    }

    bool writeInside(int site, const std::string& text) {
        const double radius = frame_.radii[site];
        const double size = std::min(1.0, 1.75 * radius / std::hypot(canvas_.widthOf(text), 0.75 * em_));
        const Lettering lettering{.bold = standsOut(site), .size = size};
        const double half = canvas_.widthOf(text, lettering) / 2;
        const Point centre = frame_.at[site];
        if (size < 0.6 || !isClear({centre.x - half, centre.y - 0.35 * size * em_, 2 * half, 0.7 * size * em_}, site))
            return false;
        canvas_.text(centre, text, lettering);
        return true;
    }

    /// Away from the depot if that is clear, as few routes pass there.
    void writeBeside(int site, const std::string& whole, const Lettering& lettering) {
        const std::string text = canvas_.elided(whole, 9 * em_, lettering);
        const Point centre = frame_.at[site];
        const Point half{canvas_.widthOf(text, lettering) / 2 + 0.1 * em_, 0.55 * em_ * lettering.size};
        const double outward = site == 0 ? 1.57 : std::atan2(centre.y - frame_.at[0].y, centre.x - frame_.at[0].x);
        const double reach = frame_.radii[site] + (isSelected(site) ? 0.35 : 0.12) * em_;
        for (const double turn : {0.0, 0.8, -0.8, 1.6, -1.6, 2.4, -2.4, 3.14}) {
            const Point way{std::cos(outward + turn), std::sin(outward + turn)};
            const Point middle{centre.x + way.x * reach + std::clamp(1.4 * way.x, -1.0, 1.0) * half.x,
                               centre.y + way.y * reach + std::clamp(1.4 * way.y, -1.0, 1.0) * half.y};
            const Rect room{middle.x - half.x, middle.y - half.y, 2 * half.x, 2 * half.y};
            if (!isClear(room, site)) continue;
            canvas_.box(room, {.fill = Ink::paper, .opacity = 0.75}, 0.25 * em_);
            canvas_.text(middle, text, lettering);
            taken_.push_back(room);
            return;
        }
    }

    void drawLabels(int site) {
        const std::string name = map_.territory().label(site);
        const bool named = writeInside(site, name);
        const bool wanted = isWrittenOut(site) && (map_.isSmall() || isSelected(site));
        const std::string note = wanted && !map_.notes.empty() ? map_.notes[site - 1] : "";
        if (!note.empty())
            writeBeside(site, named ? note : name + ": " + note,
                        {map_.prices.empty() ? Ink::muted : Ink::value, Align::Centre, !map_.prices.empty(), 0.9});
        else if (!named && (isWrittenOut(site) || (standsOut(site) && elbowRoom() > 1.6)))
            writeBeside(site, name, {.size = 0.75});
    }

    Canvas& canvas_;
    const RouteMap& map_;
    const MapFrame& frame_;
    double em_;
    std::vector<int> order_;
    std::vector<Rect> taken_;  ///< the sites, and then the labels beside them
};

}  // namespace

RouteMap::RouteMap(SharedProblem shown) : problem(std::move(shown)), places(placesOf(routingOf(*problem)->network())) {}

void RouteMap::setPrices(const Duals& duals, bool areDistances) {
    prices.assign(duals.begin(), duals.begin() + territory().customerCount());
    fullPrice = 1e-9;
    for (int row = 0; row < countOf(prices); ++row) {
        const double roundTrip = fromMicros(routingOf(*problem)->network().length({row + 1}));
        fullPrice = std::max({fullPrice, std::abs(prices[row]), areDistances ? roundTrip : 1});
    }
}

const MapRoute* RouteMap::routeThatIs(MapRoute::Role role) const {
    const auto found = std::find_if(routes.begin(), routes.end(), [&](const MapRoute& r) { return r.role == role; });
    return found == routes.end() ? nullptr : &*found;
}

MapFrame::MapFrame(const RouteMap& map, const Rect& room, double fontSize)
    : rect(room), em(fontSize), fullPrice(map.fullPrice) {
    const double spacing = std::max(1.0, std::min(room.width, room.height)) / std::sqrt(countOf(map.places));
    fullRadius = std::min((map.isSmall() ? 0.27 : 0.42) * spacing, 2.6 * em);
    unit = std::clamp(spacing / (3.5 * em), 0.55, 1.3);
    const double dot = std::min(0.2 * spacing, 0.8 * em);
    const double margin = std::max(0.9 * fullRadius, dot) + 0.3 * em;
    const double forNotes = map.isSmall() ? std::min(2 * em, 0.06 * room.width) : 0;

    const Box bounds = boundsOf(map.places);
    const Point span{bounds.x.upper - bounds.x.lower, bounds.y.upper - bounds.y.lower};
    const Point middle{bounds.x.lower + span.x / 2, bounds.y.lower + span.y / 2};
    const Rect inner = room.inset(margin + forNotes, margin);
    double perPixel = std::max(span.x / std::max(1.0, inner.width), span.y / std::max(1.0, inner.height));
    if (perPixel == 0) perPixel = 1;
    scale = {{middle.x - perPixel * room.width / 2, middle.x + perPixel * room.width / 2},
             {middle.y - perPixel * room.height / 2, middle.y + perPixel * room.height / 2}};
    for (const Point place : map.places)
        at.push_back(
            {room.centre().x + (place.x - middle.x) / perPixel, room.centre().y - (place.y - middle.y) / perPixel});

    radii.assign(at.size(), dot);
    radii[0] = std::clamp(0.14 * spacing, 0.28 * em, 0.5 * em);
    for (int row = 0; row < countOf(map.prices); ++row) radii[row + 1] = radiusFor(map.prices[row]);
}

double MapFrame::radiusFor(double price) const {
    return std::max(0.13 * em * unit, fullRadius * std::sqrt(std::abs(price) / fullPrice));
}

Paint discPaint(const RouteMap& map, int row) {
    const Ink ink = map.isSmall() && row >= 0 ? inkNumber(row) : Ink::muted;
    if (map.prices.empty()) return {ink, map.isSmall() ? 0.35 : 0.08, ink};
    if (row >= 0 && map.prices[row] < -1e-9) return {Ink::paper, 1, Ink::bad, 1, Dash::Dotted};
    if (map.isSmall()) return {ink, 0.35, ink};
    return {inkNumber(1), 0.4, inkNumber(1)};
}

void drawMap(Canvas& canvas, Rect rect, const RouteMap& map) {
    const Rect key = takeKeyRoom(rect, map, canvas.em());
    if (rect.width < 1 || rect.height < 1) return;
    const MapFrame frame(map, rect, canvas.em());
    if (map.grip == Spot::Grip::Shelf) canvas.spot({rect, {}, "Click customers in order", Spot::Grip::Holder});
    drawRoutes(canvas, map, frame);
    SitePainter(canvas, map, frame).draw();
    drawKey(canvas, key, map, frame);
}

}  // namespace dualscope

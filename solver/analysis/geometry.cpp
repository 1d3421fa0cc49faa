#include "solver/analysis/geometry.h"

#include <algorithm>
#include <cmath>

#include "solver/analysis/inspection.h"
#include "solver/analysis/narration.h"

namespace dualscope {
namespace {

constexpr double far = 1e6;
constexpr double mostIntegerPoints = 2500;

void append(std::vector<HalfPlane>& planes, double a, double b, Range range) {
    for (const HalfPlane& plane : halfPlanesOf(a, b, range)) planes.push_back(plane);
}

/// The rows and bounds that confine the two variables, apart from the linking rows.
std::vector<HalfPlane> blockPlanes(const Run& run) {
    std::vector<HalfPlane> planes;
    if (const CuttingProblem* problem = run.problem->cutting()) {
        append(planes, static_cast<double>(problem->size(0)), static_cast<double>(problem->size(1)),
               {-infinity, static_cast<double>(problem->room(0))});
        if (problem->order().maxPieces > 0)
            append(planes, problem->piecesIn(0), problem->piecesIn(1),
                   {-infinity, static_cast<double>(problem->order().maxPieces)});
        const bool bounded = run.options.bounded || problem->order().binPacking;
        for (const int item : {0, 1})
            append(planes, 1 - item, item, {0, bounded ? static_cast<double>(problem->demand(item)) : infinity});
        return planes;
    }
    const LinearModel& block = run.problem->blocks()->families().front().model;
    for (const Constraint& row : block.constraints)
        append(planes, valueAt(row.terms, 0), valueAt(row.terms, 1), row.range);
    for (const int j : {0, 1}) append(planes, 1 - j, j, block.variables[j].range);
    return planes;
}

Point placeOf(const Problem& problem, const Column& column) {
    const Sparse& entries = problem.cutting() ? column.rows : column.point;
    return {valueAt(entries, 0), valueAt(entries, 1)};
}

Box frameAround(const std::vector<Point>& points, double margin, Point anchor = {}) {
    Box box{{anchor.x, anchor.x}, {anchor.y, anchor.y}};
    for (const Point point : points) {
        if (std::max(std::abs(point.x), std::abs(point.y)) > far * 0.99) continue;
        box = {{std::min(box.x.lower, point.x), std::max(box.x.upper, point.x)},
               {std::min(box.y.lower, point.y), std::max(box.y.upper, point.y)}};
    }
    for (Range* side : {&box.x, &box.y}) {
        const double span = side->upper - side->lower > 1e-9 * std::abs(side->upper) ? side->upper - side->lower : 1;
        *side = {side->lower - span * 0.06, side->lower + span * (1 + margin)};
    }
    return box;
}

void findIntegerPoints(Geometry& geometry, const std::vector<HalfPlane>& planes) {
    // An unbounded hull is cut off by the frame, so it is found in a larger one.
    const auto grown = [](Range side) {
        return Range{std::floor(2 * side.lower - side.upper), std::ceil(2 * side.upper - side.lower)};
    };
    const Box wide{grown(geometry.frame.x), grown(geometry.frame.y)};
    if ((wide.x.upper - wide.x.lower + 1) * (wide.y.upper - wide.y.lower + 1) > 9 * mostIntegerPoints) return;
    std::vector<Point> points;
    for (auto x = static_cast<int>(wide.x.lower); x <= wide.x.upper; ++x)
        for (auto y = static_cast<int>(wide.y.lower); y <= wide.y.upper; ++y)
            if (const Point p{1.0 * x, 1.0 * y}; std::all_of(
                    planes.begin(), planes.end(), [&](const HalfPlane& plane) { return plane.excess(p) <= 1e-9; }))
                points.push_back(p);
    geometry.integerHull = convexHull(points);
    const Box& frame = geometry.frame;
    std::erase_if(points, [&](Point p) {
        return p.x < frame.x.lower || p.x > frame.x.upper || p.y < frame.y.lower || p.y > frame.y.upper;
    });
    geometry.integerPoints = std::move(points);
}

Point mixOf(const Run& run, const Iteration& record) {
    Point mix;
    for (const Use& use : record.primal) {
        const Point place = placeOf(*run.problem, run.trace.column(use.column).column);
        mix = {mix.x + use.times * place.x, mix.y + use.times * place.y};
    }
    return mix;
}

void addMoment(Geometry& geometry, const Run& run, Cursor cursor) {
    const Problem& problem = *run.problem;
    const Iteration& record = run.trace[cursor.iteration];
    for (int id = 0; id < columnsAt(run, cursor); ++id) {
        const Column& column = run.trace.column(id).column;
        if (column.kind != ColumnKind::Exchange)
            (column.kind == ColumnKind::Ray ? geometry.rays : geometry.proposals).push_back(placeOf(problem, column));
    }
    std::vector<Point> reach = geometry.proposals;
    if (problem.cutting()) reach.push_back({0, 0});  // a roll that is not used
    const double length =
        10 * (geometry.frame.x.upper - geometry.frame.x.lower + geometry.frame.y.upper - geometry.frame.y.lower);
    for (const Point ray : geometry.rays)
        for (const Point from : geometry.proposals) reach.push_back({from.x + length * ray.x, from.y + length * ray.y});
    geometry.innerHull = convexHull(std::move(reach));

    const Point mix = mixOf(run, record);
    const double rolls = problem.cutting() ? record.rmpValue.value_or(0) / problem.cutting()->cost(0) : 1;
    if (rolls > 0) geometry.masterPoint = Point{mix.x / rolls, mix.y / rolls};

    const Offer* offer = record.priced.empty() ? nullptr : decidingOffer(record.priced.front());
    if (cursor.phase == Phase::Master || offer == nullptr) return;
    const Duals& duals = *record.priced.front().duals;
    const auto gain = [&](int j) {
        if (problem.cutting()) return duals[j];
        const BlockFamily& family = problem.blocks()->families().front();
        return dot(family.linking[j], duals) - (record.shortfall ? 0 : family.model.variables[j].cost);
    };
    if (std::hypot(gain(0), gain(1)) > 1e-9) geometry.pricingDirection = Point{gain(0), gain(1)};
    (offer->column.kind == ColumnKind::Ray ? geometry.pricedRay : geometry.pricedPoint) =
        placeOf(problem, offer->column);
}

void addOptima(Geometry& geometry, const Run& run, Cursor cursor, const Polygon& relaxation) {
    const BlockModel& model = *run.problem->blocks();
    const auto cost = [&](Point p) { return model.sign() * model.model().valueOf({p.x, p.y}); };
    const auto best =
        std::min_element(relaxation.begin(), relaxation.end(), [&](Point p, Point q) { return cost(p) < cost(q); });
    if (run.relaxation && best != relaxation.end()) geometry.relaxationOptimum = *best;
    if (!run.outcome || cursor < Cursor{run.trace.size() - 1, Phase::Update}) return;
    if (run.outcome->status == Status::Optimal) geometry.decompositionOptimum = geometry.masterPoint;
    if (run.plan() && model.model().hasIntegers())
        geometry.integerOptimum = Point{run.plan()->values[0], run.plan()->values[1]};
}

}  // namespace

bool hasGeometry(const Problem& problem) {
    if (const CuttingProblem* cutting = problem.cutting())
        return cutting->itemCount() == 2 && cutting->stockCount() == 1 && cutting->rules().apart.empty();
    const BlockModel& model = *problem.blocks();
    return model.model().variables.size() == 2 && model.families().size() == 1 &&
           model.families()[0].linking.size() == 2;
}

Geometry geometryAt(const Run& run, Cursor cursor) {
    const Problem& problem = *run.problem;
    const BlockModel* model = problem.blocks();
    Geometry geometry;
    geometry.xName = model ? model->model().variables[0].name : "pieces of " + problem.rowLabel(0);
    geometry.yName = model ? model->model().variables[1].name : "pieces of " + problem.rowLabel(1);
    std::vector<HalfPlane> linking;
    for (int r = 0; model && r < problem.mainRowCount(); ++r) {
        const Constraint& row = model->model().constraints[model->linkingRows()[r]];
        for (const HalfPlane& plane : halfPlanesOf(valueAt(row.terms, 0), valueAt(row.terms, 1), row.range)) {
            geometry.linkingRows.emplace_back(row.name, plane);
            linking.push_back(plane);
        }
    }
    const std::vector<HalfPlane> planes = blockPlanes(run);
    const Polygon whole = clipped(Box{{-far, far}, {-far, far}}.corners(), planes);
    const Polygon relaxation = clipped(whole, linking);
    std::vector<Point> landmarks = whole;
    landmarks.insert(landmarks.end(), relaxation.begin(), relaxation.end());
    // Along a ray, the master's mix may lie beyond every corner.
    for (int t = 0; model && t < run.trace.size(); ++t) landmarks.push_back(mixOf(run, run.trace[t]));
    const bool unbounded = std::any_of(whole.begin(), whole.end(),
                                       [](Point p) { return std::max(std::abs(p.x), std::abs(p.y)) > far * 0.99; });
    geometry.frame = frameAround(landmarks, unbounded ? 0.4 : 0.18);
    geometry.block = clipped(geometry.frame.corners(), planes);
    if (model) geometry.linkingRegion = clipped(geometry.frame.corners(), linking);
    if (!model || (model->model().variables[0].integer && model->model().variables[1].integer))
        findIntegerPoints(geometry, planes);
    addMoment(geometry, run, cursor);
    if (model) addOptima(geometry, run, cursor, relaxation);
    return geometry;
}

DualPlane dualPlaneAt(const Run& run, Cursor cursor, int xRow, int yRow) {
    const Problem& problem = *run.problem;
    DualPlane plane;
    plane.exact = problem.rowCount() == 2 && xRow != yRow && !run.trace[cursor.iteration].shortfall;
    const double sign = problem.sign();
    std::vector<Point> visited;
    for (const SharedIteration& record : run.trace.iterations())
        visited.push_back({sign * (*record->duals)[xRow], sign * (*record->duals)[yRow]});
    plane.frame = plane.exact ? frameAround(visited, 0.4) : frameAround(visited, 0.06, visited.back());
    if (!plane.exact) return plane;

    std::vector<HalfPlane> planes;
    for (const int row : {xRow, yRow})
        append(planes, row == xRow ? sign : 0, row == yRow ? sign : 0,
               {signedFor(problem.rows()[row], -infinity), signedFor(problem.rows()[row], infinity)});
    for (int id = 0; id < columnsAt(run, cursor); ++id) {
        const Column& column = run.trace.column(id).column;
        if (column.range != Range{} || (column.kind == ColumnKind::Exchange && !run.trace.cutsLiveAt(cursor.iteration)))
            continue;
        planes.push_back({sign * valueAt(column.rows, xRow), sign * valueAt(column.rows, yRow), column.cost});
        plane.cuts.emplace_back(id, planes.back());
    }
    plane.polygon = clipped(plane.frame.corners(), planes);
    return plane;
}

}  // namespace dualscope

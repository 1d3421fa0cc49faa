#pragma once

#include "solver/methods/methods.h"

namespace dualscope {

inline constexpr Parameter boxRadius{"box", "δ", "half the width of the box, as a share of the mean price",
                                     0.001, 10,  0.1};

/// The mean size of the main rows' prices, or 1 if they are all zero.
double meanPrice(const Duals& duals, int mainRows);

/// What Boxstep and du Merle's method share: artificial columns that charge the duals for leaving boxes around a
/// centre.
///
/// The centre is the best point so far, scaled so that no column cuts it off. That keeps the boxed master bounded.
class Boxed : public Method {
public:
    void solveMaster(Round& round) final;
    void price(Round& round) final;

protected:
    /// The radii are shares of the first centre's mean price.
    explicit Boxed(std::vector<Penalty> boxes) : boxes_(std::move(boxes)) {}

    /// Called when no column is left to add, yet the boxes still bind. Repeated calls must make them stop binding.
    virtual void loosen(std::vector<Penalty>& boxes) = 0;

private:
    bool followBestPoint(Round& round);
    void placeBoxes(Round& round);

    std::vector<Penalty> boxes_;
    std::vector<int> handles_;  ///< two per box and row
    SharedDuals centre_;
    SharedDuals centreSource_;
};

}  // namespace dualscope

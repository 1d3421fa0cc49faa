#pragma once

#include <algorithm>
#include <array>
#include <map>
#include <mutex>

#include "solver/run/run.h"

namespace dualscope {

/// The name without its indices: "cover" of cover[3], cover_12, cover(3,4) and cover#1#2. Empty for a mere number.
std::string_view rowStem(std::string_view name);

struct RowGroup {
    std::string stem;       ///< empty for the rows that fit no other group
    std::string title;      ///< such as "cover[…]"
    std::vector<int> rows;  ///< rising

    bool holds(int row) const { return std::binary_search(rows.begin(), rows.end(), row); }
};

using SharedRowGroup = std::shared_ptr<const RowGroup>;

/// Each row is in one group. They are in the order of their first rows, with the other rows last. Empty where groups
/// would not help: among few rows, or if the names do not fall into several families.
std::vector<SharedRowGroup> rowGroupsOf(const std::vector<std::string>& names);
std::vector<SharedRowGroup> rowGroupsOf(const Problem& problem);

/// What Measures knows of all main rows, for a group.
struct GroupMeasures {
    std::vector<std::array<double, 5>> spreads;  ///< by iteration
    std::vector<int> topMovers;
};

/// Keeps a growing run's group measures, so that each iteration is passed over once. Any thread may ask.
class GroupCache {
public:
    /// The run may be a first part of the one that was last asked about.
    GroupMeasures measuresOf(const Run& run, const RowGroup& group);

private:
    struct Tally {
        std::vector<std::array<double, 5>> spreads;
        std::vector<double> paths;
        std::map<int, std::vector<int>> rankings;  ///< by the length of the run

        void takeIn(const Run& run, const RowGroup& group);
        void rank(const RowGroup& group);
    };

    std::mutex mutex_;
    std::map<std::vector<int>, Tally> tallies_;
};

}  // namespace dualscope

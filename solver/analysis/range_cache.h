#pragma once

#include <array>
#include <deque>
#include <functional>
#include <map>
#include <mutex>
#include <optional>

#include "solver/run/run.h"

namespace dualscope {

struct PriceKey {
    int iteration = 0;
    int row = 0;

    auto operator<=>(const PriceKey&) const = default;
};

/// What is known of the optimal prices of a row in an iteration.
struct RangeAnswer {
    bool pending = true;
    std::optional<Range> range;  ///< as PriceFace gives it
};

/// The ranges of one run that have been worked out, and those that views are waiting for. Any thread may use it.
class RangeCache {
public:
    enum class Urgency { Cursor, Band, Sample };

    RangeAnswer find(PriceKey key) const;
    /// Replaces the open questions of that urgency.
    void ask(Urgency urgency, const std::vector<PriceKey>& keys);
    void forgetQuestions();
    bool hasQuestions() const;

    /// Works out these at once. Throws Interrupted.
    void workOut(const Run& run, const std::vector<PriceKey>& keys, const StopToken& stop);
    /// Answers the most urgent question, until none is left that this copy of the run can answer. Throws Interrupted.
    void answerQuestions(const Run& run, const StopToken& stop, const std::function<void(Urgency)>& onAnswer);

private:
    std::optional<std::pair<Urgency, PriceKey>> nextQuestion();
    void store(PriceKey key, std::optional<Range> range);

    mutable std::mutex mutex_;
    std::map<PriceKey, std::optional<Range>> known_;
    std::array<std::deque<PriceKey>, 3> questions_;
};

}  // namespace dualscope

#pragma once

#include <map>
#include <ostream>

#include "solver/engine/master.h"
#include "solver/run/run.h"

namespace dualscope {

/// Writes one of our own runs as a log, while it grows or afterwards.
///
/// A log's value, duals and primal all belong to the plain master of its columns. Where a box, a penalty or unsafe dual
/// cuts gave the method other prices, that master is solved here, and those prices are the `priced` point. Iterations
/// in which it is infeasible are left out, and merged rows are one row.
class LogWriter {
public:
    /// Both must outlive it. Throws InputError for a run that cannot be priced.
    LogWriter(const Run& run, std::ostream& out);

    /// Writes what the trace has gained. Not for the run's last iteration, which finish() writes.
    void catchUp();
    void finish();

private:
    /// An optimum of the plain master.
    struct Optimum {
        double value = 0;
        SharedDuals duals;
        std::vector<Use> primal;
    };

    void writeHeader();
    void writeColumnsUpTo(int count, const Duals* duals);
    void writeIteration(const Iteration& record, bool last);
    std::optional<Optimum> optimumAt(const Iteration& record);
    std::optional<Optimum> solvedPlainMaster();
    std::string pricesText(const Duals& duals) const;
    std::string primalText(const std::vector<Use>& primal) const;
    std::string inSense(double value) const;

    const Run& run_;
    std::ostream& out_;
    std::unique_ptr<Formulation> formulation_;
    Master plain_;
    std::vector<int> leaders_;           ///< for each row of the log, the first of the problem's that it stands for
    std::vector<std::string> rowNames_;  ///< in quotes
    /// For each column so far, the one that stands for it in the log; −1 for none.
    std::vector<int> standIns_;
    std::map<std::string, int> byContent_;
    int iterations_ = 0;
    double seconds_ = 0;
    bool skippedLast_ = false;
};

}  // namespace dualscope

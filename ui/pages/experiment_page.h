#pragma once

#include <QProgressBar>
#include <QPushButton>
#include <future>

#include "solver/experiment/results.h"
#include "ui/common/data_view.h"
#include "ui/pages/experiment_form.h"
#include "ui/panes/figure_frame.h"

namespace dualscope {

/// Runs a grid of methods over many instances in the background, and shows its tables and charts.
class ExperimentPage : public QWidget {
public:
    explicit ExperimentPage(Workspace& workspace);
    ExperimentPage(const ExperimentPage&) = delete;
    ExperimentPage& operator=(const ExperimentPage&) = delete;
    ~ExperimentPage() override;

    ExperimentForm& form() const { return *form_; }
    bool running() const { return work_.valid(); }

    /// The user asks to see this run.
    std::function<void(const Job&)> onOpen;

private:
    void startOrCancel();
    void finish(const QString& folder);
    void showResults();

    Workspace& workspace_;
    ExperimentForm* form_ = new ExperimentForm;
    QPushButton* start_;
    QProgressBar* progress_ = new QProgressBar;
    std::array<DataView*, 4> tables_{};
    std::array<FigureFrame*, 3> charts_{};
    std::vector<JobResult> results_;
    std::atomic<bool> cancel_ = false;
    std::future<std::vector<JobResult>> work_;
};

}  // namespace dualscope

#pragma once

#include <QCheckBox>
#include <QLineEdit>
#include <QListWidget>
#include <QSpinBox>

#include "solver/experiment/jobs.h"

namespace dualscope {

/// The instances and the grid of an experiment.
class ExperimentForm : public QWidget {
public:
    ExperimentForm();

    void addPaths(const QStringList& paths);
    /// Throws InputError when something is missing.
    ExperimentSpec spec() const;
    int threads() const { return threads_->value(); }

private:
    QListWidget* paths_ = new QListWidget;
    std::vector<QCheckBox*> methods_;
    QCheckBox* dualCuts_;
    std::vector<std::pair<std::string, QLineEdit*>> words_;
    QSpinBox *repeats_, *threads_;
    QLineEdit* folder_;
};

}  // namespace dualscope

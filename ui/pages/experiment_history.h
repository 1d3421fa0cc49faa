#pragma once

#include <QComboBox>
#include <functional>

namespace dualscope {

/// Names the experiment on show, and offers the earlier ones, which the settings remember.
class ExperimentHistory : public QWidget {
public:
    ExperimentHistory();

    /// This folder's tables are on show.
    void setShown(const QString& folder);
    const QString& shown() const { return shown_; }

    std::function<void(const QString& folder)> onChosen;

private:
    void fill();

    QComboBox* choice_;
    QString shown_;
};

}  // namespace dualscope

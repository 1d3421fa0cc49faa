#pragma once

#include "solver/formats/load.h"
#include "ui/workspace/workspace.h"

/// None of these blocks: each opens, and calls back when it is accepted.
namespace dualscope {

/// Shows what was understood of a table of orders, and lets the user correct the columns and give the stock.
/// `stock` has the stocks and the saw's settings to start from.
void openImportDialog(QWidget* parent, Sheet sheet, ImportChoices choices, Order stock, const Look& look,
                      std::function<void(SharedProblem)> accepted);
void openGenerateDialog(QWidget* parent, std::function<void(SharedProblem)> accepted);
/// Lets the user build the starting patterns, and restarts the run with them.
void openStartDialog(QWidget* parent, Workspace& workspace);
/// The pages of docs/, in a window of their own.
void openManual(QWidget* parent);

}  // namespace dualscope

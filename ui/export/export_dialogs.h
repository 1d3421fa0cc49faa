#pragma once

#include "ui/export/figure_export.h"
#include "ui/workspace/workspace.h"

namespace dualscope {

/// Size, type and style with a preview; then to a file, the clipboard, or a folder with every view.
void openExportDialog(QWidget* parent, Workspace& workspace, Exhibit exhibit, const QString& name);
/// `views` are those on the screen.
void openSlidesDialog(QWidget* parent, Workspace& workspace, std::array<const View*, 4> views);
void askToExportReport(QWidget* parent, Workspace& workspace);
void askToExportAll(QWidget* parent, Workspace& workspace, const ExportStyle& style);

/// Asks where, and says how it went. `bytes` takes the format that was chosen.
void saveAs(QWidget* parent, Workspace& workspace, const QString& suggestion, const QString& filter,
            std::function<std::string(const QString&)> bytes);
void copyToClipboard(const Exhibit& exhibit, const ExportStyle& style);

}  // namespace dualscope

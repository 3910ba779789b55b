#pragma once

#include "history/exports.h"
#include "ui/sitedocument.h"

/// Asks for a file, and writes it in the background behind a box that can cancel it. `write` runs
/// in another thread, and must own what it touches.
void askToExport(SiteDocument &document, QWidget *parent, const QString &fileName,
                 const std::function<qint64(Exports &)> &write);

#pragma once

#include "history/episode.h"
#include "ui/sitedocument.h"

// Each asks for the load test, the language and a file, and writes the PDF in the background.

void askForRunReport(SiteDocument &document, const Episode &run, QWidget *parent);
void askForMonthReport(SiteDocument &document, QWidget *parent);

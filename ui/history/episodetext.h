#pragma once

#include "history/eventwords.h"
#include "history/runfacts.h"

/// An episode's figures in words, the same on the page and in the reports. `--` is not measured.
struct EpisodeText
{
    explicit EpisodeText(const Episode &episode);
    /// Its remarks begin with the shutdown that ended it.
    EpisodeText(const EpisodeWithEnd &episode, const EventWords &words);

    QString start;
    QString duration;
    QString energy;
    QString peak;
    QString fuel;
    QString transfer;
    QString remarks;
};

QString figureText(std::optional<double> value, int decimals, const QString &unit);
/// Litres where the engine reports them, and otherwise the share of the tank.
QString fuelText(std::optional<double> litres, std::optional<double> percent);

#include "ui/history/episodetext.h"

#include "support/numbertext.h"
#include "support/timetext.h"
#include "support/tr.h"

QString figureText(std::optional<double> value, int decimals, const QString &unit)
{
    return value ? numberText(*value, decimals) + ' ' + unit : "--";
}

QString fuelText(std::optional<double> litres, std::optional<double> percent)
{
    return litres || !percent ? figureText(litres, 1, "L")
                              : Tr::tr("%1 of tank").arg(figureText(percent, 0, "%"));
}

EpisodeText::EpisodeText(const Episode &episode)
    : start(timeText(episode.range.from))
    , duration(durationText(episode.duration))
    , energy(figureText(episode.kilowattHours, 1, "kWh"))
    , peak(figureText(episode.peakKilowatts, episode.peakKilowatts < 100 ? 1 : 0, "kW"))
    , fuel(fuelText(episode.fuelLitres, episode.fuelPercent))
    , transfer("--")
{
    if (episode.transfer) {
        // Rounded up, so that it never claims more than the polls can tell.
        transfer = QString::number(toSeconds(*episode.transfer), 'f', 1) + " ± "
                   + figureText(std::ceil(toSeconds(episode.uncertainty + 50ms) * 10) / 10, 1, "s");
    }
    QStringList parts;
    if (episode.isOpen)
        parts << Tr::tr("End not seen yet");
    if (episode.hasGaps)
        parts << Tr::tr("Partly seen");
    remarks = parts.join(" · ");
}

EpisodeText::EpisodeText(const EpisodeWithEnd &episode, const EventWords &words)
    : EpisodeText(episode)
{
    const QString rest = remarks.isEmpty() ? "" : " · " + remarks;
    if (episode.shutdown)
        remarks = words.subjectOf(*episode.shutdown) + rest;
    else if (episode.hadDeadLoad)
        remarks = Tr::tr("Load not supplied") + rest;
}

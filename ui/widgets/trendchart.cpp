#include "trendchart.h"

#include "liveview.h"
#include "scale.h"
#include "theme.h"
#include "tr.h"

#include <QBoxLayout>
#include <QChartView>
#include <QComboBox>
#include <QLineSeries>
#include <QValueAxis>

TrendChart::TrendChart(const Genset &genset, const TrendBuffer &buffer)
{
    const Theme &theme = Theme::current();
    auto *choice = new QComboBox;
    choice->setAccessibleName(Tr::tr("Value"));
    for (const QString &id : TrendBuffer::pointIds(genset.profile()))
        choice->addItem(genset.profile().point(id)->label.text(), id);

    auto *chart = new QChart;
    chart->legend()->hide();
    chart->setBackgroundBrush(theme.card);
    auto *time = new QValueAxis;
    auto *amount = new QValueAxis;
    time->setRange(-toSeconds(TrendBuffer::span) / 60, 0);
    time->setTickCount(16);
    time->setTitleText(Tr::tr("Minutes before now"));
    amount->setTickCount(7);
    for (QValueAxis *axis : {time, amount}) {
        axis->setLabelFormat("%g");
        axis->setLabelsColor(theme.muted);
        axis->setTitleBrush(theme.muted);
        axis->setGridLineColor(theme.background);
        chart->addAxis(axis, axis == time ? Qt::AlignBottom : Qt::AlignLeft);
    }
    auto *view = new QChartView(chart);
    view->setAccessibleName(Tr::tr("Trend"));
    view->setRenderHint(QPainter::Antialiasing);
    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(choice, 0, Qt::AlignLeft);
    layout->addWidget(view);

    const auto refresh = [&genset, &buffer, choice, chart, time, amount] {
        const QString id = choice->currentData().toString();
        const QList<QList<QPointF>> runs = buffer.runs(genset, id);
        // A series for each unbroken run, since a line series cannot have a gap.
        while (chart->series().size() < runs.size()) {
            auto *series = new QLineSeries;
            chart->addSeries(series);
            series->setPen(QPen(Theme::current().accent, 2));
            series->attachAxis(time);
            series->attachAxis(amount);
        }
        double lowest = 0;
        double highest = Scale::of(genset, id).maximum;
        const QList<QAbstractSeries *> allSeries = chart->series();
        for (qsizetype i = 0; i < allSeries.size(); ++i) {
            qobject_cast<QLineSeries *>(allSeries[i])->replace(runs.value(i));
            for (const QPointF &point : runs.value(i)) {
                lowest = std::min(lowest, point.y());
                highest = std::max(highest, point.y());
            }
        }
        time->setRange(-toSeconds(TrendBuffer::span) / 60, 0);
        amount->setRange(lowest, highest);
        amount->setTitleText(genset.profile().point(id)->unit);
    };
    connect(choice, &QComboBox::currentIndexChanged, this, refresh);
    followGensets(this, {}, refresh);
}

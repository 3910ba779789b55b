#include "ui/history/rangepicker.h"

#include "support/timetext.h"
#include "support/tr.h"
#include "ui/dialogs/formdialog.h"
#include "ui/widgets/controls.h"

#include <QDateTimeEdit>

RangePicker::RangePicker(const QList<Utc> &spans, const RangeChoice &choice)
    : m_spans(spans)
{
    setObjectName("range");
    remember(this);
    setAccessibleName(Tr::tr("Time range"));
    for (const Utc span : spans) {
        if (span > utcDay)
            addItem(Tr::tr("Last %1 days").arg(span / utcDay));
        else
            addItem(span == 0 ? Tr::tr("All time")
                              : Tr::tr("Last %1").arg(durationText(Millis(span))));
    }
    addItem(Tr::tr("Other range…"));
    setChoice(choice);
    connect(this, &QComboBox::activated, this, [this](int index) {
        if (index == m_spans.size())
            askForRange();
        else
            choose({m_spans[index]});
    });
}

void RangePicker::setChoice(const RangeChoice &choice)
{
    m_choice = choice;
    const qsizetype index = choice.fixed ? -1 : m_spans.indexOf(choice.span);
    setCurrentIndex(int(index < 0 ? m_spans.size() : index));
}

void RangePicker::choose(const RangeChoice &choice)
{
    setChoice(choice);
    emit chosen();
}

void RangePicker::askForRange()
{
    const Utc now = Clock::system().utc();
    const TimeRange present =
        m_choice.fixed || m_choice.span > 0 ? m_choice.at(now) : TimeRange{now - utcDay, now};
    auto *dialog = new FormDialog(Tr::tr("Time range"), Tr::tr("OK"), this);
    const auto addTime = [dialog](const char *name, const QString &label, Utc time) {
        auto *edit = dialog->addField<QDateTimeEdit>(name, label);
        edit->setDisplayFormat("yyyy-MM-dd HH:mm:ss");
        edit->setCalendarPopup(true);
        edit->setDateTime(QDateTime::fromMSecsSinceEpoch(floorTo(time, 1000)));
        return edit;
    };
    QDateTimeEdit *from = addTime("from", Tr::tr("From"), present.from);
    QDateTimeEdit *to = addTime("to", Tr::tr("To"), present.to);
    dialog->apply = [=, this] {
        const TimeRange range{from->dateTime().toMSecsSinceEpoch(),
                              to->dateTime().toMSecsSinceEpoch()};
        if (range.length() <= 0)
            throw InputError(Tr::tr("The start has to be before the end."));
        m_choice.fixed = range;
        emit chosen();
    };
    connect(dialog, &QDialog::finished, this, [this] { setChoice(RangeChoice(m_choice)); });
    dialog->open();
}

#include "ui/pages/alarmspage.h"

#include "support/timetext.h"
#include "ui/dialogs/operatordialogs.h"
#include "ui/dialogs/prompts.h"
#include "ui/style/canvas.h"
#include "ui/widgets/alarmtable.h"
#include "ui/widgets/controls.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QLineEdit>

AlarmsPage::AlarmsPage(SiteDocument &document)
    : m_desk(document.desk())
    , m_table(new AlarmTable(document))
    , m_title(createLabel({}, "heading"))
    , m_advice(createLabel())
    , m_history(createLabel({}, "hint"))
    , m_acknowledge(createButton("acknowledge", Tr::tr("Acknowledge")))
    , m_acknowledgeAll(createButton("acknowledgeAll", Tr::tr("Acknowledge all listed")))
    , m_shelve(createButton("shelve", {}))
    , m_recording(createButton("recording", Tr::tr("Open recording")))
    , m_open(createButton("openGenset", Tr::tr("Open the genset")))
{
    QVBoxLayout *layout = createPageLayout(this);
    layout->addLayout(createFilters());
    layout->addWidget(m_table, 1);
    layout->addWidget(createDetails());

    const auto acknowledge = [this](const QList<Alarm> &alarms) {
        attempt(this, [&] { m_desk.acknowledge(keysOf(alarms)); });
    };
    connect(m_acknowledgeAll, &QPushButton::clicked, this,
            [this, acknowledge] { acknowledge(m_table->listed()); });
    connect(m_acknowledge, &QPushButton::clicked, this, [this, acknowledge] {
        if (const std::optional<AlarmRow> row = m_table->selected())
            acknowledge(row->alarms());
    });
    connect(m_shelve, &QPushButton::clicked, this, [this] {
        const std::optional<AlarmRow> row = m_table->selected();
        if (row && row->alarm.life.shelvedUntil) {
            attempt(this, [&] {
                for (const Alarm &alarm : row->alarms())
                    m_desk.unshelve(alarm.key);
            });
        } else if (row) {
            askToShelve(m_desk, *row, this);
        }
    });
    connect(m_recording, &QPushButton::clicked, this, [this, &document] {
        if (const std::optional<AlarmRow> row = m_table->selected()) {
            const Alarm &alarm = row->alarm;
            document.view().recording = LoggedEvent{Event{.kind = EventKind::AlarmRaised,
                                                          .genset = alarm.key.genset,
                                                          .subject = alarm.key.id,
                                                          .alarmClass = alarm.alarmClass,
                                                          .time = alarm.firstRaised}};
            emit pageWanted("events");
        }
    });
    connect(m_open, &QPushButton::clicked, this,
            [this] { m_table->openRow(m_table->currentIndex().row()); });
    connect(m_table, &AlarmTable::pageWanted, this, &AlarmsPage::pageWanted);
    connect(m_table, &AlarmTable::changed, this, &AlarmsPage::showDetails);
    showDetails();
}

QLayout *AlarmsPage::createFilters()
{
    QLineEdit *search = createSearchBox();
    QComboBox *genset = createGensetChoice(m_desk.settings());
    QComboBox *priority = createChoice("priority", Tr::tr("Priority"));
    priority->addItem(Tr::tr("All priorities"));
    for (int index = 0; index < enumKeys(Priority{}).size(); ++index)
        priority->addItem(textOf(Priority(index)), index);
    QComboBox *alarmClass = createChoice("class", Tr::tr("Class"));
    alarmClass->addItem(Tr::tr("All classes"));
    for (int index = 0; index < enumKeys(AlarmClass{}).size(); ++index)
        alarmClass->addItem(textOf(AlarmClass(index)), index);
    QComboBox *status = createChoice("status", Tr::tr("Status"));
    status->addItems({Tr::tr("Any status"), textOf(AlarmState::Unacknowledged), Tr::tr("Active"),
                      textOf(AlarmState::Shelved)});

    const auto filter = [=, this](const Alarm &alarm) {
        const std::array hasStatus{true, alarm.life.needsAcknowledging, alarm.life.isActive,
                                   alarm.life.shelvedUntil.has_value()};
        const QString wanted = search->text().trimmed();
        return hasStatus.at(size_t(status->currentIndex()))
               && (genset->currentIndex() == 0 || genset->currentData() == alarm.key.genset)
               && (priority->currentIndex() == 0 || priority->currentData() == int(alarm.priority))
               && (alarmClass->currentIndex() == 0
                   || alarmClass->currentData() == int(alarm.alarmClass))
               && (wanted.isEmpty()
                   || (m_desk.settings().nameOf(alarm.key.genset) + ' '
                       + alarmText(m_desk.alarms(), alarm) + ' ' + alarm.key.id)
                          .contains(wanted, Qt::CaseInsensitive));
    };
    const auto apply = [this, filter] { m_table->setFilter(filter); };
    connect(search, &QLineEdit::textChanged, this, apply);
    for (const QComboBox *box : {genset, priority, alarmClass, status})
        connect(box, &QComboBox::currentIndexChanged, this, apply);
    return createToolRow(Tr::tr("Alarms"), search,
                         {genset, priority, alarmClass, status, m_acknowledgeAll});
}

QWidget *AlarmsPage::createDetails()
{
    auto *card = new QFrame;
    card->setObjectName("card");
    card->setMinimumHeight(scaled(112));
    m_advice->setObjectName("advice");
    auto *words = new QVBoxLayout;
    for (QLabel *label : {m_title, m_advice, m_history}) {
        label->setWordWrap(true);
        words->addWidget(label);
    }
    words->addStretch();
    m_acknowledge->setProperty("primary", true);
    auto *buttons = new QGridLayout;
    for (QPushButton *button : {m_acknowledge, m_shelve, m_open, m_recording}) {
        button->setMinimumSize(scaled(136), scaled(36));
        buttons->addWidget(button, buttons->count() / 2, buttons->count() % 2);
    }
    buttons->setRowStretch(2, 1);
    auto *layout = new QHBoxLayout(card);
    layout->setContentsMargins(scaled(14), scaled(10), scaled(12), scaled(8));
    layout->addLayout(words, 1);
    layout->addLayout(buttons);
    return card;
}

void AlarmsPage::showDetails()
{
    const std::optional<AlarmRow> row = m_table->selected();
    const Alarm *alarm = row ? &row->alarm : nullptr;
    m_shelve->setText(alarm && alarm->life.shelvedUntil ? Tr::tr("End shelving")
                                                        : Tr::tr("Shelve…"));
    const QString role = m_desk.alarmObjection().text();
    const auto allow = [&](QPushButton *button, bool isPossible, const QString &whyNot) {
        setObjection(button, !role.isEmpty() || isPossible ? role : whyNot);
    };
    const auto needsAcknowledging = [](const Alarm &one) { return one.life.needsAcknowledging; };
    allow(m_acknowledgeAll, std::ranges::any_of(m_table->listed(), needsAcknowledging),
          Tr::tr("There is nothing to acknowledge."));
    allow(m_acknowledge, alarm && needsAcknowledging(*alarm),
          alarm ? Tr::tr("There is nothing to acknowledge.") : Tr::tr("Select an alarm"));
    allow(m_shelve, alarm && !alarm->isShutdown(),
          alarm ? Tr::tr("A shutdown alarm cannot be shelved.") : Tr::tr("Select an alarm"));
    setObjection(m_recording, alarm && alarm->alarmClass <= AlarmClass::Trip
                                  ? QString()
                                  : Tr::tr("Shutdowns and trips have a recording."));
    setObjection(m_open, row && !row->isGroup() && !alarm->key.genset.isEmpty()
                             ? QString()
                             : Tr::tr("Select an alarm of one genset."));

    const AlarmList &book = m_desk.alarms();
    m_title->setText(row ? sourceOf(m_desk, *row) + "  ·  " + alarmText(book, *row)
                         : Tr::tr("Select an alarm"));
    if (row && !row->link.isEmpty()) {
        const QString remark = m_desk.statusOf(row->link).value_or(LinkStatus{}).remark;
        m_advice->setText(
            (remark + ' '
             + Tr::tr("Several gensets on one link have stopped answering. Check what they share "
                      "first: the cable, the adapter or the gateway, and its power."))
                .trimmed());
    } else {
        m_advice->setText(alarm ? (alarm->detail + ' ' + book.textOf(alarm->key).advice).trimmed()
                                : Tr::tr("Its likely causes and what to check appear here."));
    }
    m_history->setText(alarm ? historyOf(*alarm)
                             : Tr::tr("Silence stops the horn. Acknowledge says that you have seen "
                                      "an alarm. Neither resets the controller."));
}

QString AlarmsPage::historyOf(const Alarm &alarm) const
{
    QStringList facts;
    if (alarm.isFirstOut)
        facts << Tr::tr("This was the first alarm of the shutdown.");
    if (alarm.life.count > 1) {
        facts << Tr::tr("Came on %1 times, first at %2.")
                     .arg(QString::number(alarm.life.count), timeText(alarm.firstRaised));
    }
    if (alarm.life.shelvedUntil) {
        const Millis left = *alarm.life.shelvedUntil - m_desk.clock().now();
        facts << Tr::tr("Shelved for another %1: %2").arg(durationText(left), alarm.reason);
    }
    if (!alarm.life.needsAcknowledging && !alarm.user.isEmpty())
        facts << Tr::tr("Handled by %1.").arg(alarm.user);
    if (alarm.alarmClass <= AlarmClass::Trip && alarm.life.isActive)
        facts << Tr::tr("It stays on until the controller itself is reset.");
    return facts.join("  ");
}

#include "alarmspage.h"

#include "dialogs/operatordialogs.h"
#include "dialogs/prompts.h"
#include "style/canvas.h"
#include "timetext.h"
#include "widgets/alarmtable.h"
#include "widgets/controls.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QLineEdit>

AlarmsPage::AlarmsPage(SiteDocument &document)
    : m_station(document.station())
    , m_table(new AlarmTable(m_station))
    , m_title(createLabel({}, "heading"))
    , m_advice(createLabel())
    , m_history(createLabel({}, "hint"))
    , m_acknowledge(createButton("acknowledge", Tr::tr("Acknowledge")))
    , m_acknowledgeAll(createButton("acknowledgeAll", Tr::tr("Acknowledge all listed")))
    , m_shelve(createButton("shelve", {}))
    , m_recording(createButton("recording", Tr::tr("Open recording")))
{
    QVBoxLayout *layout = createPageLayout(this);
    layout->addLayout(createFilters());
    layout->addWidget(m_table, 1);
    layout->addWidget(createDetails());

    const auto acknowledge = [this](const QList<Alarm> &alarms) {
        QList<AlarmKey> keys;
        for (const Alarm &alarm : alarms)
            keys << alarm.key;
        attempt(this, [&] { m_station.acknowledge(keys); });
    };
    connect(m_acknowledgeAll, &QPushButton::clicked, this,
            [this, acknowledge] { acknowledge(m_table->rows()); });
    connect(m_acknowledge, &QPushButton::clicked, this, [this, acknowledge] {
        if (const std::optional<Alarm> alarm = m_table->selected())
            acknowledge({*alarm});
    });
    connect(m_shelve, &QPushButton::clicked, this, [this] {
        const std::optional<Alarm> alarm = m_table->selected();
        if (alarm && alarm->life.shelvedUntil)
            attempt(this, [&] { m_station.unshelve(alarm->key); });
        else if (alarm)
            askToShelve(m_station, *alarm, this);
    });
    connect(m_recording, &QPushButton::clicked, this, [this, &document] {
        if (const std::optional<Alarm> alarm = m_table->selected()) {
            document.view().recording = {{EventKind::AlarmRaised,
                                          alarm->key.genset,
                                          alarm->key.id,
                                          alarm->alarmClass,
                                          {},
                                          {},
                                          alarm->firstRaised}};
            emit pageWanted("events");
        }
    });
    connect(m_table, &AlarmTable::changed, this, &AlarmsPage::showDetails);
    showDetails();
}

QLayout *AlarmsPage::createFilters()
{
    QLineEdit *search = createSearchBox();
    QComboBox *genset = createGensetChoice(m_station.settings());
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
               && (alarmClass->currentIndex() == 0
                   || alarmClass->currentData() == int(alarm.alarmClass))
               && (wanted.isEmpty()
                   || (m_station.settings().nameOf(alarm.key.genset) + ' '
                       + alarmText(m_station.alarms(), alarm) + ' ' + alarm.key.id)
                          .contains(wanted, Qt::CaseInsensitive));
    };
    const auto apply = [this, filter] { m_table->setFilter(filter); };
    connect(search, &QLineEdit::textChanged, this, apply);
    for (const QComboBox *box : {genset, alarmClass, status})
        connect(box, &QComboBox::currentIndexChanged, this, apply);
    return createToolRow(Tr::tr("Alarms"), search, {genset, alarmClass, status, m_acknowledgeAll});
}

QWidget *AlarmsPage::createDetails()
{
    auto *card = new QFrame;
    card->setObjectName("card");
    card->setMinimumHeight(scaled(124));
    m_advice->setObjectName("advice");
    auto *words = new QVBoxLayout;
    for (QLabel *label : {m_title, m_advice, m_history}) {
        label->setWordWrap(true);
        words->addWidget(label);
    }
    words->addStretch();
    auto *buttons = new QVBoxLayout;
    for (QPushButton *button : {m_acknowledge, m_shelve, m_recording}) {
        button->setMinimumSize(scaled(150), scaled(32));
        buttons->addWidget(button);
    }
    buttons->addStretch();
    auto *layout = new QHBoxLayout(card);
    layout->setContentsMargins(scaled(14), scaled(10), scaled(12), scaled(8));
    layout->addLayout(words, 1);
    layout->addLayout(buttons);
    return card;
}

void AlarmsPage::showDetails()
{
    const std::optional<Alarm> alarm = m_table->selected();
    const QString role = m_station.session().objection(Role::Operator);
    const auto allow = [&](QPushButton *button, bool isPossible, const QString &whyNot) {
        setObjection(button, !role.isEmpty() || isPossible ? role : whyNot);
    };
    const auto needsAcknowledging = [](const Alarm &row) { return row.life.needsAcknowledging; };
    allow(m_acknowledgeAll, std::ranges::any_of(m_table->rows(), needsAcknowledging),
          Tr::tr("There is nothing to acknowledge."));
    allow(m_acknowledge, alarm && needsAcknowledging(*alarm),
          alarm ? Tr::tr("There is nothing to acknowledge.") : Tr::tr("Select an alarm"));
    allow(m_shelve, alarm && !alarm->isShutdown(),
          alarm ? Tr::tr("A shutdown alarm cannot be shelved.") : Tr::tr("Select an alarm"));
    setObjection(m_recording, alarm && alarm->alarmClass <= AlarmClass::Trip
                                  ? QString()
                                  : Tr::tr("Shutdowns and trips have a recording."));
    m_shelve->setText(alarm && alarm->life.shelvedUntil ? Tr::tr("End shelving")
                                                        : Tr::tr("Shelve…"));

    const AlarmBook &book = m_station.alarms();
    m_title->setText(alarm ? m_station.settings().nameOf(alarm->key.genset) + "  ·  "
                                 + alarmText(book, *alarm)
                           : Tr::tr("Select an alarm"));
    m_advice->setText(alarm ? (alarm->detail + ' ' + book.textOf(alarm->key).advice).trimmed()
                            : Tr::tr("Its likely causes and what to check appear here."));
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
        facts << Tr::tr("Came on %1 times, last at %2.")
                     .arg(QString::number(alarm.life.count), timeText(alarm.lastRaised));
    }
    if (alarm.life.shelvedUntil) {
        const Millis left = *alarm.life.shelvedUntil - m_station.clock().now();
        facts << Tr::tr("Shelved for another %1: %2").arg(durationText(left), alarm.reason);
    }
    if (!alarm.life.needsAcknowledging && !alarm.user.isEmpty())
        facts << Tr::tr("Handled by %1.").arg(alarm.user);
    if (alarm.alarmClass <= AlarmClass::Trip && alarm.life.isActive)
        facts << Tr::tr("It stays on until the controller itself is reset.");
    return facts.join("  ");
}

#include "ui/genset/commandbar.h"

#include "ui/genset/oneline.h"
#include "ui/genset/outcomepanel.h"
#include "ui/genset/symbols.h"
#include "ui/style/theme.h"
#include "ui/widgets/controls.h"

#include <QBoxLayout>
#include <QPushButton>

namespace {

// The modes are joined into one selector, whose chosen part is filled.
QString commandBarStyle(const Theme &theme)
{
    return QString(R"(
QPushButton[engine="true"] { font-weight: bold; min-width: %1px; }
QPushButton[engine="true"][stop="true"]:enabled { border: %7px solid %2; }
QPushButton[engine="true"][stop="true"]:focus { background: %5; }
QPushButton[mode="true"] { border-radius: 0; }
QPushButton[mode="true"][first="true"] { border-top-left-radius: %6px; border-bottom-left-radius: %6px; }
QPushButton[mode="true"][last="true"] { border-top-right-radius: %6px; border-bottom-right-radius: %6px; }
QPushButton[mode="true"][current="true"] { background: %3; color: %4; }
)")
        .arg(QString::number(scaled(62)), theme.text.name(), theme.muted.name(), theme.card.name(),
             theme.band.name(), QString::number(scaled(4)), QString::number(scaled(2)));
}

} // namespace

CommandBar::CommandBar(Desk &desk, const Genset &genset, CommandButtons &buttons)
{
    const Theme &theme = Theme::current();
    setStyleSheet(commandBarStyle(theme));
    auto *row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->setSpacing(scaled(6));
    const auto add = [&](QBoxLayout *layout, Command command) {
        QPushButton *button = buttons.create(command);
        if (button) {
            button->setFixedHeight(scaled(36));
            button->setIconSize({scaled(14), scaled(14)});
            layout->addWidget(button);
        }
        return button;
    };
    if (QPushButton *start = add(row, Command::Start)) {
        start->setProperty("engine", true);
        start->setProperty("primary", true);
        start->setIcon(symbolIcon(Symbol::Start, theme.card, theme.muted));
    }
    if (QPushButton *stop = add(row, Command::Stop)) {
        stop->setProperty("engine", true);
        stop->setProperty("stop", true);
        stop->setIcon(symbolIcon(Symbol::Stop, theme.text, theme.muted));
    }
    row->addSpacing(scaled(8));

    auto *selector = new QHBoxLayout;
    selector->setSpacing(0);
    row->addLayout(selector);
    QList<QPushButton *> modes{add(selector, Command::Manual), add(selector, Command::Auto),
                               add(selector, Command::Test)};
    modes.removeAll(nullptr);
    for (QPushButton *mode : std::as_const(modes)) {
        mode->setProperty("mode", true);
        mode->setProperty("first", mode == modes.first());
        mode->setProperty("last", mode == modes.last());
    }
    for (const Command command : {Command::GenClose, Command::GenOpen, Command::MainsClose,
                                  Command::MainsOpen, Command::Clear}) {
        if (!OneLine::holds(genset, command))
            add(row, command);
    }
    if (const Profile &profile = genset.profile();
        profile.isSecondHand || profile.commands.isEmpty()) {
        const QString text = profile.commands.isEmpty()
                                 ? Tr::tr("%1: monitoring only").arg(profile.title())
                                 : Tr::tr("Not checked on hardware");
        row->addWidget(createLabel(text, "modelNotice"));
    }
    row->addSpacing(scaled(8));
    row->addWidget(new OutcomePanel(desk, genset), 1);
}
